package org.unitutor.engine.derivation;

/** Grows a derivation by following a strategy, fairly and under a budget. */
public final class Search {
    private Search() {}

    /** Searches until the tree is whole, {@code wanted} solutions are found, or the budget runs out. */
    public static <S, F> Derivation<S, F> run(Calculus<S, F> calculus, S start, Budget budget, int wanted) {
        StepLog<S, F> log = new StepLog<>(calculus, start, budget);
        try {
            grow(calculus, new Frontier<>(calculus, start), log, wanted);
        } catch (BudgetExceededException outOfTime) {
            log.stop(Derivation.Stop.OUT_OF_TIME);
        }
        return log.derivation();
    }

    private static <S, F> void grow(Calculus<S, F> calculus, Frontier<S, F> frontier, StepLog<S, F> log, int wanted) {
        int solutions = 0;
        while (frontier.open()) {
            if (solutions >= wanted) {
                log.stop(Derivation.Stop.ENOUGH_SOLUTIONS);
                return;
            }
            if (!log.mayGoOn()) {
                return;
            }
            Derivation.Node<S, F> node = frontier.next().orElse(null);
            if (node != null) {
                if (!log.add(node)) {
                    return;
                }
                solutions += node.step().after().filter(calculus::solved).isPresent() ? 1 : 0;
            }
        }
        if (frontier.lossy()) {
            log.stop(Derivation.Stop.OUT_OF_SPACE);
        }
    }
}
