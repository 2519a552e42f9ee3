package org.unitutor.engine.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Keeps terms in a normal form as they are instantiated. This one has no laws, so it only keeps them within bounds. */
public class Normaliser {
    /** The searching methods recurse over terms, so theirs may be no deeper than this. */
    public static final int DEEPEST = 1_000;

    /** They also walk terms as trees, so theirs may be no longer than this. */
    public static final long LONGEST = 200_000;

    protected final Allowance allowance;

    public Normaliser(Allowance allowance) {
        this.allowance = allowance;
    }

    public static boolean fits(Term term) {
        return term.depth() <= DEEPEST && term.length() <= LONGEST;
    }

    /**
     * The term itself.
     *
     * @throws BudgetExceededException if it is too large to work on
     */
    public static <T extends Term> T bounded(T term) {
        if (!fits(term)) {
            throw BudgetExceededException.BRANCH;
        }
        return term;
    }

    public Term normal(Term term) {
        return bounded(term);
    }

    /** The normal form of an instance. The term and the values are in normal form already. */
    @SuppressWarnings("ReferenceEquality")
    public final Term apply(Term term, Map<Var, Term> bindings) {
        if (term instanceof Var variable) {
            return bounded(bindings.getOrDefault(variable, variable));
        }
        if (term.ground() || bindings.isEmpty()) {
            return term;
        }
        List<Term> operands = new ArrayList<>(operands((App) term));
        allowance.spend(operands.size());
        boolean same = true;
        for (int i = 0; i < operands.size(); i++) {
            Term changed = apply(operands.get(i), bindings);
            same &= changed == operands.set(i, changed);
        }
        return same ? term : bounded(combine((App) term, operands));
    }

    protected List<Term> operands(App term) {
        return term.args();
    }

    /** The normal form of a term whose operands have given way to these normal forms. */
    protected Term combine(App term, List<Term> operands) {
        return term.with(operands);
    }
}
