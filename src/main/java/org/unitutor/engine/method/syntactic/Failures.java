package org.unitutor.engine.method.syntactic;

import java.util.Optional;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Puts into words why a problem has no unifier. */
public final class Failures {
    private Failures() {}

    public static Failure conflict(App left, App right, Printer printer) {
        Obstacle obstacle = Obstacle.between(left, right);
        String key = obstacle == Obstacle.CLASH && left.arity() + right.arity() == 0 ? "constants" : obstacle.id();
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

    static Optional<Failure> of(Unification result, Printer printer) {
        if (result instanceof Unification.Conflict conflict) {
            return Optional.of(conflict((App) conflict.left(), (App) conflict.right(), printer));
        }
        return result instanceof Unification.Cycle cycle
                ? Optional.of(
                        new Failure(Obstacle.OCCURS.id(), Message.of("failure.cycle", printer.term(cycle.variable()))))
                : Optional.empty();
    }
}
