package org.unitutor.engine.lambda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.goal.Typings;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Infers one type for each variable and constant. What stays open is the base type. */
public final class SimpleTypeInference {
    /**
     * A subterm whose type is not the one that its place needs. Its bound variables are locals, and an open type is a variable.
     *
     * @param circular the two could agree only if a type contained itself
     */
    public record Mismatch(Term subterm, Term found, Term needed, boolean circular) {}

    private record Binder(String hint, Term type) {}

    private Map<Var, Term> variables;
    private final Map<Symbol, Term> constants;
    private final Map<Var, Term> solved = new HashMap<>();
    private final List<Binder> binders = new ArrayList<>();
    private final Allowance allowance;
    private @Nullable Mismatch mismatch;
    private boolean circular;
    private int unknowns;

    public SimpleTypeInference(Typings known, Allowance allowance) {
        variables = new LinkedHashMap<>(known.variables());
        constants = new LinkedHashMap<>(known.constants());
        this.allowance = allowance;
    }

    public Term unknown() {
        return new Var("t" + unknowns++);
    }

    /** Notes that a closed term has this type. */
    public void require(Term term, Term type) {
        agree(term, infer(term), type);
    }

    /** The same for terms whose variables are their own, as a rewrite rule's are. It gives those variables' types. */
    public Map<Var, Term> requireApart(List<Term> terms, Term type) {
        Map<Var, Term> outer = variables;
        Map<Var, Term> own = new LinkedHashMap<>();
        variables = own;
        terms.forEach(term -> require(term, type));
        variables = outer;
        return own;
    }

    private Term typeOf(Term head) {
        return head instanceof App constant
                ? constants.computeIfAbsent(constant.symbol(), any -> unknown())
                : variables.computeIfAbsent((Var) head, any -> unknown());
    }

    private Term infer(Term term) {
        allowance.spend(4);
        if (Lambdas.isLambda(term)) {
            binders.add(new Binder(Lambdas.hint(term), unknown()));
            Term result = infer(((App) term).arg(0));
            return SimpleTypes.arrow(binders.remove(binders.size() - 1).type, result);
        }
        Term head = Lambdas.head(term);
        int index = Lambdas.index(head);
        Term type = Lambdas.isLambda(head)
                ? infer(head)
                : index >= 0 ? binders.get(binders.size() - 1 - index).type : typeOf(head);
        List<Term> arguments = Lambdas.arguments(term);
        for (int i = 0; i < arguments.size(); i++) {
            App function = SimpleTypes.arrow(unknown(), unknown());
            if (!unify(type, function, 0)) {
                note(Lambdas.apply(head, arguments.subList(0, i)), type, function);
            }
            agree(arguments.get(i), infer(arguments.get(i)), function.arg(0));
            type = function.arg(1);
        }
        return type;
    }

    private void agree(Term term, Term found, Term needed) {
        if (!unify(found, needed, 0)) {
            note(term, found, needed);
        }
    }

    private void note(Term term, Term found, Term needed) {
        if (mismatch == null) {
            Term named = Lambdas.open(
                    term,
                    binders.stream().map(binder -> Lambdas.local(binder.hint)).toList());
            mismatch = new Mismatch(named, resolve(found, 0), resolve(needed, 0), circular);
        }
    }

    private boolean unify(Term first, Term second, int depth) {
        Term s = follow(first, depth);
        Term t = follow(second, depth);
        if (s instanceof App a && t instanceof App b) {
            return a.sameHead(b)
                    && (a.arity() == 0
                            || (unify(a.arg(0), b.arg(0), depth + 1) && unify(a.arg(1), b.arg(1), depth + 1)));
        }
        Var variable = (Var) (s instanceof Var ? s : t);
        Term other = s instanceof Var ? t : s;
        if (other.equals(variable)) {
            return true;
        }
        circular = Terms.occurs(variable, resolve(other, 0));
        if (!circular) {
            solved.put(variable, other);
        }
        return !circular;
    }

    private Term follow(Term type, int depth) {
        if (depth > Normaliser.DEEPEST / 4) {
            throw BudgetExceededException.BRANCH;
        }
        Term end = type;
        for (Term next = end; next != null; next = solved.get(end)) {
            allowance.spend(1);
            end = next;
        }
        return end;
    }

    private Term resolve(Term type, int depth) {
        Term end = follow(type, depth);
        return SimpleTypes.isArrow(end)
                ? Normaliser.bounded(SimpleTypes.arrow(
                        resolve(((App) end).arg(0), depth + 1), resolve(((App) end).arg(1), depth + 1)))
                : end;
    }

    /** The first one, if there is any. */
    public Optional<Mismatch> mismatch() {
        return Optional.ofNullable(mismatch);
    }

    public App settle(Term type) {
        return (App) new Replacer(open -> SimpleTypes.BASE).apply(resolve(type, 0));
    }

    public <K> Map<K, App> settle(Map<K, Term> open) {
        Map<K, App> types = new LinkedHashMap<>();
        open.forEach((name, type) -> types.put(name, settle(type)));
        return types;
    }

    public Typings types() {
        return new Typings(settle(variables), settle(constants));
    }
}
