package org.unitutor.engine.lambda;

import java.util.ArrayList;
import java.util.List;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;

/** Keeps terms β-normal. Instantiating an η-long term with η-long values leaves it η-long. */
public final class BetaNormaliser extends Normaliser {
    /** An ill-typed term may reduce for ever, and must not overflow the stack meanwhile. */
    private static final int MOST_NESTED = 3 * DEEPEST / 2;

    public BetaNormaliser(Allowance allowance) {
        super(allowance);
    }

    @Override
    public Term normal(Term term) {
        if (bounded(term).depth() == 0) {
            return term;
        }
        allowance.spend(1);
        List<Term> args = new ArrayList<>();
        for (Term arg : ((App) term).args()) {
            args.add(normal(arg));
        }
        return bounded(combine((App) term, args));
    }

    @Override
    protected Term combine(App term, List<Term> operands) {
        return Lambdas.isApplication(term)
                ? reduce(operands.get(0), operands.subList(1, operands.size()), 0)
                : term.with(operands);
    }

    /** (λx. s)(t) → s[x ↦ t], for as long as there are binders and arguments. */
    private Term reduce(Term function, List<Term> arguments, int nested) {
        Term term = function;
        int used = 0;
        for (; used < arguments.size() && Lambdas.isLambda(term); used++) {
            term = substitute(((App) term).arg(0), 0, arguments.get(used), nested + 1);
        }
        return bounded(Lambdas.apply(term, arguments.subList(used, arguments.size())));
    }

    /** Where the value comes to stand at a head, it is reduced at once. */
    private Term substitute(Term term, int index, Term value, int nested) {
        if (!(term instanceof App app)) {
            return term;
        }
        allowance.spend(2);
        if (nested > MOST_NESTED) {
            throw BudgetExceededException.BRANCH;
        }
        List<Term> args = new ArrayList<>();
        for (Term arg : app.args()) {
            args.add(substitute(arg, Lambdas.isLambda(app) ? index + 1 : index, value, nested + 1));
        }
        int own = Lambdas.index(app);
        if (own == index) {
            allowance.spend(value.length() / 4);
            return reduce(Lambdas.shift(value, index), args, nested);
        }
        return bounded(own > index ? Lambdas.apply(Lambdas.bound(own - 1), args) : app.with(args));
    }
}
