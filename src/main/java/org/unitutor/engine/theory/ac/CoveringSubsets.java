package org.unitutor.engine.theory.ac;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unitutor.engine.derivation.Allowance;

/** Goes through the subsets of a basis that cover every column, and cover the exact columns just once. */
final class CoveringSubsets {
    private static final int LEFT_OUT = 1;
    private static final int TAKEN = 2;

    private final List<int[]> vectors;
    private final boolean[] exact;
    private final boolean unit;
    private final Allowance allowance;

    /** For each column, the last vector that can cover it, and how many chosen ones do. */
    private final int[] last;

    private final int[] covered;

    /** What has been tried for each vector on the way to the one at {@code at}. */
    private final int[] tried;

    private int at;

    /** With a {@code unit} a new variable can vanish, so every vector outside the exact columns is taken, and others may stay empty. */
    CoveringSubsets(List<int[]> vectors, boolean[] exact, boolean unit, Allowance allowance) {
        this.vectors = vectors;
        this.exact = exact;
        this.unit = unit;
        this.allowance = allowance;
        last = new int[exact.length];
        covered = new int[exact.length];
        tried = new int[vectors.size() + 1];
        for (int column = 0; column < exact.length; column++) {
            last[column] = -1;
            for (int i = 0; i < vectors.size(); i++) {
                last[column] = vectors.get(i)[column] > 0 ? i : last[column];
            }
            at = last[column] < 0 && needed(column) ? -1 : at;
        }
    }

    Optional<int[]> next() {
        while (at >= 0 && at < vectors.size()) {
            allowance.spend(1);
            int[] vector = vectors.get(at);
            int choice = ++tried[at];
            if (choice > TAKEN) {
                back();
            } else if (choice == LEFT_OUT ? dispensable(vector) : fits(vector)) {
                cover(vector, choice == TAKEN ? 1 : 0);
                at++;
            }
        }
        if (at < 0) {
            return Optional.empty();
        }
        int[] subset = IntStream.range(0, vectors.size())
                .filter(i -> tried[i] == TAKEN)
                .toArray();
        back();
        return Optional.of(subset);
    }

    private void back() {
        tried[at--] = 0;
        if (at >= 0 && tried[at] == TAKEN) {
            cover(vectors.get(at), -1);
        }
    }

    private boolean needed(int column) {
        return exact[column] || !unit;
    }

    private boolean dispensable(int[] vector) {
        boolean anyExact = false;
        for (int column = 0; column < vector.length; column++) {
            if (last[column] == at && covered[column] == 0 && needed(column)) {
                return false;
            }
            anyExact |= exact[column] && vector[column] > 0;
        }
        return anyExact || !unit;
    }

    private boolean fits(int[] vector) {
        for (int column = 0; column < vector.length; column++) {
            if (exact[column] && vector[column] > 0 && covered[column] > 0) {
                return false;
            }
        }
        return true;
    }

    private void cover(int[] vector, int times) {
        for (int column = 0; column < vector.length; column++) {
            covered[column] += times * vector[column];
        }
    }
}
