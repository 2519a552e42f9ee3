package org.unitutor.engine.notation;

import org.jspecify.annotations.Nullable;

/**
 * A problem as the user wrote it.
 *
 * @param notation null to have it chosen from the problem's terms
 * @param context declarations, one a line
 */
public record ProblemText(String problem, @Nullable Notation notation, String context) {
    public static ProblemText of(String problem) {
        return new ProblemText(problem, null, "");
    }
}
