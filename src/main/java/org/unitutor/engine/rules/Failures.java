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
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** The words for why a problem has no unifier. */
public final class Failures {
    private Failures() {}

    public static <S> Effect<S> fail(Failure failure) {
        return new Effect.Failed<>(failure, action(failure));
    }

    public static Message action(Failure failure) {
        return Message.of("action.fail", failure.message());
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
