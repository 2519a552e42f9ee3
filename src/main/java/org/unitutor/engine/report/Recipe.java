package org.unitutor.engine.report;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.term.Dice;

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

    /** Endless recipes that differ from this one only in their seeds. Those of another seed are unrelated. */
    public Stream<Recipe> successors() {
        Dice dice = new Dice(seed);
        return Stream.generate(() -> new Recipe(dice.below(Integer.MAX_VALUE), difficulty, outcome));
    }
}
