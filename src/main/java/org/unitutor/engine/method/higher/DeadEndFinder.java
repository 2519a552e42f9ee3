package org.unitutor.engine.method.higher;

import static org.unitutor.engine.method.higher.EquationSides.body;
import static org.unitutor.engine.method.higher.EquationSides.flexible;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Term;

/** Sees when guessing a value is of no use. */
record DeadEndFinder(RewriteSystem system, UnaryOperator<Term> canonical, Printer printer) {
    /** No guess can solve F(s̄) ≡ t if rigid heads in t lead to a bound variable outside s̄, or from a pattern to F again. */
    Optional<Failure> at(Site at) {
        if (!flexible(at.left()) || flexible(at.right())) {
            return Optional.empty();
        }
        Set<String> taken = new HashSet<>();
        List<App> locals = Lambdas.Prefix.of(at.left()).hints().stream()
                .map(hint -> Lambdas.local(Printer.boundName(hint, taken::add)))
                .toList();
        Term left = Lambdas.open(body(at.left()), locals);
        Term right = Lambdas.open(body(at.right()), locals);
        if (renames(left)
                && LambdaObstacles.onRigidPath(
                                right,
                                system::defined,
                                part -> Lambdas.head(part).equals(LambdaRules.flex(left)) && renames(part))
                        .isPresent()) {
            return Optional.of(Failures.occurs(LambdaRules.flex(left), at.right(), printer));
        }
        return LambdaObstacles.stray(left, right, system::defined)
                .map(stray -> new Failure(
                        Obstacle.SCOPE.id(),
                        Message.of(
                                "failure.scope",
                                printer.abridged().term(stray),
                                printer.abridged().term(left))));
    }

    /** Whether all its arguments are bound variables, so that its value keeps its size. */
    private boolean renames(Term flexible) {
        return Lambdas.arguments(flexible).stream()
                .map(canonical)
                .allMatch(argument ->
                        argument.depth() == 0 && (Lambdas.isLocal(argument) || Lambdas.index(argument) >= 0));
    }
}
