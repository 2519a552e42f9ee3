package org.unitutor.engine.derivation;

import java.util.List;

/** A method's rules, and the strategy by which its solver picks among them. */
public interface Calculus<S, F> {
    List<Rule<S, F>> rules();

    /** Whether nothing is left to do in this state, so that it is a solution. */
    boolean solved(S state);

    /** The solver's moves from an unsolved state. Each starts a branch, and the first is the hint. */
    List<Move<S, F>> strategy(S state);

    /** About how many characters the step takes to show. */
    long length(Step<S, F> step);

    /** The solver's derivation, up to its first solution. */
    default Derivation<S, F> solve(S start, Budget budget) {
        return Search.run(this, start, budget, 1);
    }

    default Rule<S, F> named(String name) {
        return rules().stream()
                .filter(rule -> rule.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
