package org.unitutor.engine.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** What unifying a list of equations comes to. */
public sealed interface Unification permits Unifier, Unification.Conflict, Unification.Cycle {
    /** Two terms that cannot be made equal, met by going down the argument positions {@code path} of an equation. */
    record Conflict(int equation, List<Integer> path, Term left, Term right) implements Unification {}

    /** A variable that would have to contain itself. */
    record Cycle(Var variable) implements Unification {}

    static Unification of(List<Equation> equations) {
        return of(equations, variable -> false);
    }

    /** Unifies without binding the rigid variables, which behave as constants. */
    static Unification of(List<Equation> equations, Predicate<Var> rigid) {
        TermGraph graph = new TermGraph();
        return of(graph, graph.add(Equation.sides(equations), rigid));
    }

    /** Unifies nodes two by two: the first with the second, the third with the fourth, and so on. */
    static Unification of(TermGraph graph, int[] sides) {
        return new GraphUnifier(graph).unify(sides);
    }

    /** The most general unifier in solved form, if there is one. */
    default Optional<Substitution> mgu() {
        return this instanceof Unifier unifier ? Optional.of(unifier.solved()) : Optional.empty();
    }
}
