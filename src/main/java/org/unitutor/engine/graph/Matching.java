package org.unitutor.engine.graph;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;

/** The instance test. The two sides may use the same variable names without meaning the same variables. */
public final class Matching {
    private Matching() {}

    /** The θ that turns each pattern into the target at the same place, if there is one. */
    public static Optional<Substitution> match(List<? extends Term> patterns, List<? extends Term> targets) {
        return attempt(patterns, targets) instanceof Unifier unifier
                ? Optional.of(unifier.shallow())
                : Optional.empty();
    }

    /** Unifies while binding only the patterns' variables. If that fails, it is with a conflict. */
    public static Unification attempt(List<? extends Term> patterns, List<? extends Term> targets) {
        TermGraph graph = new TermGraph();
        int[] general = graph.add(patterns, variable -> false);
        int[] special = graph.add(targets, variable -> true);
        return Unification.of(
                graph,
                IntStream.range(0, 2 * general.length)
                        .map(i -> (i % 2 == 0 ? general : special)[i / 2])
                        .toArray());
    }

    /** Whether the two lists differ only by a renaming of variables. */
    public static boolean variants(List<? extends Term> first, List<? extends Term> second) {
        return match(first, second).isPresent() && match(second, first).isPresent();
    }
}
