package org.unitutor.engine.notation;

import org.jspecify.annotations.Nullable;

/**
 * A problem as the user wrote it.
 *
 * @param notation null to have it chosen from the problem's terms
 * @param context declarations, one a line, or a program
 * @param occursCheck whether a program runs with it
 */
public record ProblemText(String problem, @Nullable Notation notation, String context, boolean occursCheck) {
    public ProblemText(String problem, @Nullable Notation notation, String context) {
        this(problem, notation, context, true);
    }

    public static ProblemText of(String problem) {
        return new ProblemText(problem, null, "");
    }
}
