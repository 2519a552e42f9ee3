package org.unitutor.engine.lambda;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.goal.Typings;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.TermOrder;

/** λx. f(x) is f. The long form gives every function all its arguments, and the short form has no such binder left. */
public final class EtaForms {
    private EtaForms() {}

    /** The long form of a closed β-normal term of this type. {@code types} has those of its heads. */
    public static Term expand(Term term, App type, Typings types) {
        return expand(term, type, types, new ArrayList<>(), 0);
    }

    private static Term expand(Term term, App type, Typings types, List<App> binders, int depth) {
        if (depth > Normaliser.DEEPEST) {
            throw BudgetExceededException.BRANCH;
        }
        if (SimpleTypes.isArrow(type)) {
            boolean given = Lambdas.isLambda(term);
            Term body = given ? ((App) term).arg(0) : Lambdas.apply(Lambdas.shift(term, 1), List.of(Lambdas.bound(0)));
            binders.add((App) type.arg(0));
            Term expanded = expand(body, (App) type.arg(1), types, binders, depth + 1);
            binders.remove(binders.size() - 1);
            return Lambdas.lambda(given ? Lambdas.hint(term) : "", expanded);
        }
        Term head = Lambdas.head(term);
        int index = Lambdas.index(head);
        List<App> domains = SimpleTypes.domains(index >= 0 ? binders.get(binders.size() - 1 - index) : types.of(head));
        List<Term> arguments = new ArrayList<>();
        for (Term argument : Lambdas.arguments(term)) {
            arguments.add(expand(argument, domains.get(arguments.size()), types, binders, depth + 1));
        }
        return Normaliser.bounded(Lambdas.apply(head, arguments));
    }

    /**
     * The short form of a β-normal term, with no hints and with the arguments of commutative symbols in order. Terms are
     * equal up to α, β, η and commutativity exactly when these are the same.
     */
    public static Term canonical(Term term, Set<Symbol> commutative) {
        if (!(term instanceof App app) || app.arity() == 0) {
            return term;
        }
        List<Term> args = new ArrayList<>();
        for (Term arg : app.args()) {
            args.add(canonical(arg, commutative));
        }
        if (Lambdas.isLambda(app)) {
            return contracted(args.get(0), commutative);
        }
        if (args.size() == 2 && commutative.contains(app.symbol())) {
            args.sort(TermOrder::compare);
        }
        return app.with(args);
    }

    private static Term contracted(Term body, Set<Symbol> commutative) {
        List<Term> arguments = new ArrayList<>(Lambdas.arguments(body));
        // A commutative symbol may have had its last argument sorted to the front, so it keeps its binders.
        boolean sorted = body instanceof App app && commutative.contains(app.symbol());
        if (!sorted
                && !arguments.isEmpty()
                && arguments.remove(arguments.size() - 1).equals(Lambdas.bound(0))) {
            Term function = Lambdas.apply(Lambdas.head(body), arguments);
            if (!Lambdas.uses(function, index -> index == 0)) {
                return Lambdas.shift(function, -1);
            }
        }
        return Lambdas.lambda("", body);
    }
}
