package org.unitutor.engine.derivation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;

/**
 * Grows a derivation by following a strategy. Open branches take turns, one step each, so every step is reached in the
 * end even when a branch is infinitely deep or a rule has infinitely many successors.
 */
public final class Search<S, F> {
    private record Branch<S, F>(int parent, Iterator<Step<S, F>> steps) {}

    private final Calculus<S, F> calculus;
    private final Queue<Branch<S, F>> open = new ArrayDeque<>();
    private final List<Derivation.Node<S, F>> nodes = new ArrayList<>();
    private int solutions;

    private Search(Calculus<S, F> calculus) {
        this.calculus = calculus;
    }

    /** Searches until the tree is whole, {@code wanted} solutions are found, or the budget runs out. */
    public static <S, F> Derivation<S, F> run(Calculus<S, F> calculus, S start, Budget budget, int wanted) {
        Search<S, F> search = new Search<>(calculus);
        search.reach(0, start);
        Derivation.Stop stop = search.grow(budget, wanted);
        return new Derivation<>(start, search.nodes, stop);
    }

    private Derivation.Stop grow(Budget budget, int wanted) {
        long started = System.nanoTime();
        long room = budget.length();
        while (!open.isEmpty()) {
            Branch<S, F> branch = open.remove();
            if (!branch.steps().hasNext()) {
                continue;
            }
            if (solutions >= wanted) {
                return Derivation.Stop.ENOUGH_SOLUTIONS;
            }
            if (nodes.size() >= budget.steps()) {
                return Derivation.Stop.OUT_OF_STEPS;
            }
            if (System.nanoTime() - started > budget.time().toNanos()) {
                return Derivation.Stop.OUT_OF_TIME;
            }
            Step<S, F> step = branch.steps().next();
            room -= calculus.length(step);
            if (room < 0) {
                return Derivation.Stop.OUT_OF_SPACE;
            }
            nodes.add(new Derivation.Node<>(nodes.size() + 1, branch.parent(), step));
            step.after().ifPresent(state -> reach(nodes.size(), state));
            open.add(branch);
        }
        return Derivation.Stop.FINISHED;
    }

    private void reach(int id, S state) {
        if (calculus.solved(state)) {
            solutions++;
        } else {
            calculus.strategy(state).forEach(move -> open.add(new Branch<>(id, move.steps(state))));
        }
    }
}
