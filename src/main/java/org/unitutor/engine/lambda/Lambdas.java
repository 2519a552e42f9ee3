package org.unitutor.engine.lambda;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Builds lambda terms and takes them apart. A bound variable is its de Bruijn index, so no substitution can capture one;
 * a binder keeps its name only as a hint for printing. A constant or a bound variable holds its arguments itself, and a
 * free variable stands first under an application symbol.
 */
public final class Lambdas {
    private static final String BINDER = "λ";
    private static final String INDEX = "§";
    private static final String LOCAL = "@";

    /** No text can name a symbol that is numeric and has no digits in front. */
    public static final Symbol APPLY = Symbol.number("$");

    /** The binders in front of a term, outermost first, and what stands under them. */
    public record Prefix(List<String> hints, Term body) {
        public static Prefix of(Term term) {
            List<String> hints = new ArrayList<>();
            Term body = term;
            for (; isLambda(body); body = ((App) body).arg(0)) {
                hints.add(hint(body));
            }
            return new Prefix(hints, body);
        }

        /** Another term under the same binders. */
        public Term around(Term other) {
            Term term = other;
            for (int i = hints.size() - 1; i >= 0; i--) {
                term = lambda(hints.get(i), term);
            }
            return term;
        }

        /** The variables that they bind, as seen from the body. */
        public List<Term> variables() {
            return IntStream.range(0, hints.size())
                    .<Term>mapToObj(i -> bound(hints.size() - 1 - i))
                    .toList();
        }
    }

    private Lambdas() {}

    public static App lambda(String hint, Term body) {
        return App.of(Symbol.number(BINDER + hint), body);
    }

    public static App bound(int index) {
        return App.of(Symbol.number(INDEX + index));
    }

    /** A bound variable whose binder has been taken off. It acts as a constant that no free variable may mention. */
    public static App local(String name) {
        return App.of(Symbol.number(LOCAL + name));
    }

    public static boolean isLambda(Term term) {
        return marked(term, BINDER);
    }

    public static boolean isLocal(Term term) {
        return marked(term, LOCAL);
    }

    /** The index of the bound variable at the term's head, or -1. */
    public static int index(Term term) {
        return marked(term, INDEX) ? Integer.parseInt(hint(term)) : -1;
    }

    /** The name of a binder or a local. */
    public static String hint(Term term) {
        return ((App) term).symbol().name().substring(1);
    }

    private static boolean marked(Term term, String mark) {
        return term instanceof App app
                && app.symbol().numeric()
                && app.symbol().name().startsWith(mark);
    }

    public static boolean isApplication(Term term) {
        return term instanceof App app && app.symbol().equals(APPLY);
    }

    /** Whether a free variable is at its head. */
    public static boolean flexible(Term term) {
        return head(term) instanceof Var;
    }

    public static Term head(Term term) {
        if (!(term instanceof App app) || isLambda(term) || app.arity() == 0) {
            return term;
        }
        return isApplication(app) ? app.arg(0) : App.of(app.symbol());
    }

    public static List<Term> arguments(Term term) {
        return term instanceof App app && !isLambda(term)
                ? app.args().subList(isApplication(app) ? 1 : 0, app.arity())
                : List.of();
    }

    /** The application, which is not reduced. */
    public static Term apply(Term function, List<Term> arguments) {
        if (arguments.isEmpty()) {
            return function;
        }
        boolean holdsArguments = function instanceof App && !isLambda(function);
        List<Term> all = new ArrayList<>(holdsArguments ? ((App) function).args() : List.of(function));
        all.addAll(arguments);
        return new App(holdsArguments ? ((App) function).symbol() : APPLY, all);
    }

    /** The term with each head replaced. {@code change} also gets the number of binders above the head. */
    public static Term mapHeads(Term term, int depth, BiFunction<Term, Integer, Term> change) {
        if (isLambda(term)) {
            return ((App) term).with(List.of(mapHeads(((App) term).arg(0), depth + 1, change)));
        }
        List<Term> arguments = new ArrayList<>();
        for (Term argument : arguments(term)) {
            arguments.add(mapHeads(argument, depth, change));
        }
        Term head = head(term);
        return apply(isLambda(head) ? mapHeads(head, depth, change) : change.apply(head, depth), arguments);
    }

    /** The term, for use under this many more binders. */
    public static Term shift(Term term, int by) {
        return by == 0
                ? term
                : mapHeads(term, 0, (head, depth) -> index(head) >= depth ? bound(index(head) + by) : head);
    }

    /** Whether the term uses a bound variable from outside itself, with an index that passes the test. */
    public static boolean uses(Term term, IntPredicate outside) {
        boolean[] found = {false};
        mapHeads(term, 0, (head, depth) -> {
            found[0] |= index(head) >= depth && outside.test(index(head) - depth);
            return head;
        });
        return found[0];
    }

    /** The body, with these terms for the variables of the binders that it stood under, outermost first. */
    public static Term open(Term body, List<? extends Term> values) {
        return mapHeads(
                body,
                0,
                (head, depth) -> index(head) >= depth ? values.get(values.size() - 1 - (index(head) - depth)) : head);
    }

    /** λx₁…xₙ. body, where each xᵢ takes the place of a name in the body. */
    public static Term abstracted(List<String> hints, List<? extends Term> names, Term body) {
        return new Prefix(hints, body)
                .around(mapHeads(
                        body,
                        0,
                        (head, depth) -> names.contains(head)
                                ? bound(depth + names.size() - 1 - names.lastIndexOf(head))
                                : head));
    }
}
