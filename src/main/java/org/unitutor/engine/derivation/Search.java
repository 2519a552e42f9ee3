package org.unitutor.engine.derivation;

import java.util.ArrayList;
import java.util.List;

/** Grows a derivation by following a strategy, fairly and under a budget. */
public final class Search<S, F> {
    private final Calculus<S, F> calculus;
    private final List<Derivation.Node<S, F>> nodes = new ArrayList<>();

    private Search(Calculus<S, F> calculus) {
        this.calculus = calculus;
    }

    /** Searches until the tree is whole, {@code wanted} solutions are found, or the budget runs out. */
    public static <S, F> Derivation<S, F> run(Calculus<S, F> calculus, S start, Budget budget, int wanted) {
        Search<S, F> search = new Search<>(calculus);
        Derivation.Stop stop;
        try {
            stop = search.grow(new Frontier<>(calculus, start), budget, wanted);
        } catch (BudgetExceededException outOfTime) {
            stop = Derivation.Stop.OUT_OF_TIME;
        }
        return new Derivation<>(start, search.nodes, stop);
    }

    private Derivation.Stop grow(Frontier<S, F> frontier, Budget budget, int wanted) {
        long started = System.nanoTime();
        long room = budget.length();
        int solutions = 0;
        while (frontier.open()) {
            if (solutions >= wanted) {
                return Derivation.Stop.ENOUGH_SOLUTIONS;
            }
            if (nodes.size() >= budget.steps()) {
                return Derivation.Stop.OUT_OF_STEPS;
            }
            if (System.nanoTime() - started > budget.time().toNanos()) {
                return Derivation.Stop.OUT_OF_TIME;
            }
            Derivation.Node<S, F> node = frontier.next().orElse(null);
            if (node != null) {
                room -= calculus.length(node.step());
                if (room < 0) {
                    return Derivation.Stop.OUT_OF_SPACE;
                }
                nodes.add(node);
                solutions += node.step().after().filter(calculus::solved).isPresent() ? 1 : 0;
            }
        }
        return frontier.lossy() ? Derivation.Stop.OUT_OF_SPACE : Derivation.Stop.FINISHED;
    }
}
