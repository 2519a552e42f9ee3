package org.unitutor.engine.theory.ac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;

/**
 * Finds the minimal solutions in natural numbers of c₁x₁ + … + cₙxₙ = 0, by Fortenbacher's completion (Clausen and
 * Fortenbacher, Efficient Solution of Linear Diophantine Equations, 1989).
 */
final class DiophantineSolver {
    /** The most numbers that are held at once. */
    private static final long MOST_CELLS = 1_000_000;

    /** A vector on its way to being a solution, and its value so far. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Partial(int[] vector, int defect) {}

    private DiophantineSolver() {}

    /** Only those that {@code fit}. What does not fit must not come to fit by growing. */
    static List<int[]> basis(int[] coefficients, Predicate<int[]> fit, Allowance allowance) {
        int width = coefficients.length;
        List<int[]> basis = new ArrayList<>();
        Collection<Partial> level = List.of(new Partial(new int[width], 0));
        while (!level.isEmpty()) {
            Map<String, Partial> next = new LinkedHashMap<>();
            for (Partial partial : level) {
                for (int i = 0; i < width; i++) {
                    // Each step goes toward zero, so the defect never passes the largest coefficient.
                    if (partial.defect > 0 ? coefficients[i] < 0 : coefficients[i] > 0) {
                        int[] vector = partial.vector.clone();
                        vector[i]++;
                        allowance.spend(width + basis.size());
                        if (fit.test(vector) && basis.stream().noneMatch(solution -> below(solution, vector))) {
                            next.putIfAbsent(
                                    Arrays.toString(vector), new Partial(vector, partial.defect + coefficients[i]));
                        }
                        if ((long) (width + 16) * (next.size() + basis.size()) > MOST_CELLS) {
                            throw BudgetExceededException.BRANCH;
                        }
                    }
                }
            }
            next.values().stream().filter(partial -> partial.defect == 0).forEach(partial -> basis.add(partial.vector));
            level = next.values().stream()
                    .filter(partial -> partial.defect != 0)
                    .toList();
        }
        return basis;
    }

    private static boolean below(int[] solution, int[] vector) {
        for (int i = 0; i < vector.length; i++) {
            if (solution[i] > vector[i]) {
                return false;
            }
        }
        return true;
    }
}
