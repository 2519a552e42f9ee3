package org.unitutor.engine.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The two rules that fail, and the words for why a problem has no unifier. */
public final class Failures {
    private Failures() {}

    /** f(s₁…sₘ) ≡ g(t₁…tₙ) fails, if f is not g or m is not n. */
    public static <S> Effect<S> conflictRule(Equation pair, Printer printer) {
        if (!(pair.left() instanceof App s && pair.right() instanceof App t)) {
            return refused("variable-side", pair, printer);
        }
        return s.sameHead(t) ? refused("same-head", pair, printer) : fail(conflict(s, t, printer));
    }

    /** X ≡ t fails, if X is inside t. */
    public static <S> Effect<S> checkRule(Equation pair, Printer printer) {
        if (!(pair.left() instanceof Var x)) {
            return refused("no-variable", pair, printer);
        }
        if (pair.trivial() || !Terms.occurs(x, pair.right())) {
            return refused(pair.trivial() ? "same-variable" : "not-inside", pair, printer);
        }
        return fail(occurs(x, pair.right(), printer));
    }

    public static <S> Effect<S> fail(Failure failure) {
        return new Effect.Failed<>(failure, action(failure));
    }

    /** The key of the sentence for a student who fails where no rule does. */
    public static String prematurely(Answer.NoUnifier claim, List<Equation> equations) {
        if (Unification.of(equations) instanceof Unifier) {
            return "move.has-unifier";
        }
        return claim.holdsFor(equations) ? "move.fails-later" : "move.wrong-reason";
    }

    public static Message action(Failure failure) {
        return Message.of("action.fail", failure.message());
    }

    /** The side condition {@code refused.<condition>}, about the two sides of a pair. */
    public static <S> Effect<S> refused(String condition, Equation pair, Printer printer) {
        return Effect.refused(
                "refused." + condition,
                printer.abridged().term(pair.left()),
                printer.abridged().term(pair.right()));
    }

    /** The pair that a step works on. If the step {@code fails}, the place is marked. */
    public static Formula pair(Equation pair, boolean fails, Printer printer) {
        BiFunction<Term, Term, Formula> side = (term, other) ->
                printer.term(term, fails ? fault(term, other) : Highlight.NONE).marked(Mark.MEMBER);
        return pen -> {
            side.apply(pair.left(), pair.right()).write(pen);
            pen.equalsSign();
            side.apply(pair.right(), pair.left()).write(pen);
        };
    }

    private static Highlight fault(Term side, Term other) {
        if (side instanceof Var) {
            return Highlight.all(Mark.FAULT);
        }
        return other instanceof Var variable ? Highlight.occurrences(variable) : Highlight.symbol();
    }

    public static Failure cycle(Term term, Printer printer) {
        return new Failure(
                Obstacle.OCCURS.id(),
                Message.of("failure.cycle", printer.abridged().term(term)));
    }

    public static Failure conflict(App left, App right, Printer printer) {
        Obstacle obstacle = Obstacle.between(left, right);
        boolean lists = Set.of(Symbol.CONS, Symbol.NIL).equals(new HashSet<>(List.of(left.symbol(), right.symbol())));
        String key = lists
                ? "lengths"
                : obstacle == Obstacle.CLASH && left.arity() + right.arity() == 0 ? "constants" : obstacle.id();
        return new Failure(
                obstacle.id(),
                Message.of(
                        "failure." + key,
                        printer.abridged().term(left, Highlight.symbol()),
                        printer.abridged().term(right, Highlight.symbol()),
                        printer.head(left),
                        printer.head(right),
                        left.arity(),
                        right.arity()));
    }

    public static Failure occurs(Var variable, Term term, Printer printer) {
        Formula marked = printer.abridged().term(term, Highlight.occurrences(variable));
        return new Failure(Obstacle.OCCURS.id(), Message.of("failure.occurs", printer.term(variable), marked));
    }

    public static Optional<Failure> of(Unification result, Printer printer) {
        if (result instanceof Unification.Conflict conflict) {
            return Optional.of(conflict((App) conflict.left(), (App) conflict.right(), printer));
        }
        return result instanceof Unification.Cycle cycle
                ? Optional.of(cycle(cycle.variable(), printer))
                : Optional.empty();
    }
}
