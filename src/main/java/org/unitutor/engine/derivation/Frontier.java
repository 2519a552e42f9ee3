package org.unitutor.engine.derivation;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/**
 * The open branches of a search. They take turns, one step each, so every step is reached in the end even when a branch
 * is infinitely deep or a rule has infinitely many successors.
 */
public final class Frontier<S, F> {
    private record OpenBranch<S, F>(int parent, Iterator<Step<S, F>> steps, long length) {}

    private final Calculus<S, F> calculus;
    private final Queue<OpenBranch<S, F>> open = new ArrayDeque<>();
    private long length;
    private int taken;
    private boolean lossy;

    public Frontier(Calculus<S, F> calculus, S start) {
        this.calculus = calculus;
        reach(0, start, 0);
    }

    /** Whether any step is left to take. */
    public boolean open() {
        while (!open.isEmpty()) {
            try {
                if (open.element().steps.hasNext()) {
                    return true;
                }
            } catch (BudgetExceededException exceeded) {
                lose(exceeded);
            }
            length -= open.remove().length;
        }
        return false;
    }

    /** Takes the next step, which {@link #open} has found. There is none if its branch has to be given up. */
    public Optional<Derivation.Node<S, F>> next() {
        OpenBranch<S, F> branch = open.remove();
        try {
            Step<S, F> step = branch.steps.next();
            taken++;
            step.after().ifPresent(state -> reach(taken, state, calculus.length(step)));
            return Optional.of(new Derivation.Node<>(taken, branch.parent, step));
        } catch (BudgetExceededException exceeded) {
            lose(exceeded);
            return Optional.empty();
        } finally {
            open.add(branch);
        }
    }

    private void reach(int id, S state, long size) {
        try {
            for (Move<S, F> move : calculus.solved(state) ? List.<Move<S, F>>of() : calculus.strategy(state)) {
                open.add(new OpenBranch<>(id, move.steps(state), size));
                length += size;
            }
        } catch (BudgetExceededException exceeded) {
            lose(exceeded);
        }
    }

    private void lose(BudgetExceededException exceeded) {
        if (exceeded.total()) {
            throw exceeded;
        }
        lossy = true;
    }

    /** Whether some branch has been given up, so that the tree is not whole even when nothing is open. */
    public boolean lossy() {
        return lossy;
    }

    /** About how many characters the open branches hold. */
    public long length() {
        return length;
    }
}
