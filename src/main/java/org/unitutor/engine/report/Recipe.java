package org.unitutor.engine.report;

import org.jspecify.annotations.Nullable;

/**
 * What to generate. The same recipe always gives the same problem.
 *
 * @param difficulty from 1 to {@link #HARDEST}
 * @param outcome null to leave it to the seed
 */
public record Recipe(long seed, int difficulty, @Nullable Ending outcome) {
    public static final int HARDEST = 5;

    public enum Ending {
        SOLVED,
        CLASH,
        ARITY,
        OCCURS
    }

    public Recipe {
        if (difficulty < 1 || difficulty > HARDEST) {
            throw new IllegalArgumentException("The difficulty must be from 1 to " + HARDEST);
        }
    }
}
