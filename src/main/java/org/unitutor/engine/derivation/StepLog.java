package org.unitutor.engine.derivation;

import java.util.ArrayList;
import java.util.List;

/** Writes the steps of a derivation down, until its budget runs out. */
public final class StepLog<S, F> {
    private final Calculus<S, F> calculus;
    private final S start;
    private final Budget budget;
    private final long started = System.nanoTime();
    private final List<Derivation.Node<S, F>> nodes = new ArrayList<>();
    private long charactersLeft;
    private Derivation.Stop stop = Derivation.Stop.FINISHED;

    public StepLog(Calculus<S, F> calculus, S start, Budget budget) {
        this.calculus = calculus;
        this.start = start;
        this.budget = budget;
        charactersLeft = budget.length();
    }

    /** Whether the budget has the time for one more step. If not, the derivation stops here. */
    public boolean mayGoOn() {
        if (nodes.size() >= budget.steps()) {
            stop(Derivation.Stop.OUT_OF_STEPS);
        } else if (System.nanoTime() - started > budget.time().toNanos()) {
            stop(Derivation.Stop.OUT_OF_TIME);
        }
        return stop == Derivation.Stop.FINISHED;
    }

    /** Adds a step, and tells whether it fitted. If not, the derivation stops here. */
    public boolean add(Derivation.Node<S, F> node) {
        charactersLeft -= calculus.length(node.step());
        if (charactersLeft < 0) {
            stop(Derivation.Stop.OUT_OF_SPACE);
            return false;
        }
        return nodes.add(node);
    }

    /** Adds a step below the last one. */
    public boolean append(Step<S, F> step) {
        return add(new Derivation.Node<>(nodes.size() + 1, nodes.size(), step));
    }

    public void stop(Derivation.Stop reason) {
        stop = reason;
    }

    public Derivation<S, F> derivation() {
        return new Derivation<>(start, nodes, stop);
    }
}
