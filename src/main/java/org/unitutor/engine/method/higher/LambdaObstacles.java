package org.unitutor.engine.method.higher;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.unitutor.engine.graph.ObstacleFinder;
import org.unitutor.engine.lambda.Lambdas;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * The reasons for failure that a student may rightly see in lambda terms, in whatever order they take the equations.
 * Binders are taken off, and each flexible term counts as a first-order variable.
 */
final class LambdaObstacles {
    private final Map<Term, Var> unknowns = new HashMap<>();
    private final Set<Obstacle> found = EnumSet.noneOf(Obstacle.class);

    private LambdaObstacles() {}

    static Set<Obstacle> of(List<Equation> equations) {
        LambdaObstacles all = new LambdaObstacles();
        List<Equation> opened =
                equations.stream().map(pair -> pair.map(side -> open(side, 0))).toList();
        opened.forEach(all::scope);
        all.found.addAll(ObstacleFinder.of(
                opened.stream().map(pair -> pair.map(all::skeleton)).toList()));
        return all.found;
    }

    /** A local on a rigid path of {@code rigid}, which the flexible term is not given and so cannot produce. */
    static Optional<Term> stray(Term flexible, Term rigid, Predicate<Term> mayChange) {
        Set<String> given = Terms.names(List.of(flexible));
        return onRigidPath(
                        rigid,
                        mayChange,
                        part -> Lambdas.isLocal(part)
                                && !given.contains(((App) part).symbol().name()))
                .map(Lambdas::head);
    }

    static Optional<Term> onRigidPath(Term term, Predicate<Term> mayChange, Predicate<Term> sought) {
        List<Term> parts = new ArrayList<>();
        Terms.visit(
                List.of(term),
                part -> !(sought.test(part) && parts.add(part)) && !Lambdas.flexible(part) && !mayChange.test(part));
        return parts.stream().findFirst();
    }

    /** The term without its binders. Their variables become locals, named by their levels. */
    private static Term open(Term term, int level) {
        if (Lambdas.isLambda(term)) {
            return open(((App) term).arg(0), level + 1);
        }
        Term head = Lambdas.head(term);
        int index = Lambdas.index(head);
        return Lambdas.apply(
                index < 0 ? head : Lambdas.local(Integer.toString(level - 1 - index)),
                Lambdas.arguments(term).stream()
                        .map(argument -> open(argument, level))
                        .toList());
    }

    private void scope(Equation pair) {
        Equation facing = Lambdas.flexible(pair.right()) ? pair.flipped() : pair;
        if (!Lambdas.flexible(facing.left())) {
            Equation.ofArguments((App) pair.left(), (App) pair.right()).forEach(this::scope);
        } else if (stray(facing.left(), facing.right(), part -> false).isPresent()) {
            found.add(Obstacle.SCOPE);
        }
    }

    private Term skeleton(Term term) {
        if (!Lambdas.flexible(term)) {
            return ((App) term)
                    .with(((App) term).args().stream().map(this::skeleton).toList());
        }
        Term key = Lambdas.arguments(term).stream().allMatch(Lambdas::isLocal) ? Lambdas.head(term) : term;
        return unknowns.computeIfAbsent(key, any -> new Var(Integer.toString(unknowns.size())));
    }
}
