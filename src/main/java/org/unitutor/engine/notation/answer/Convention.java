package org.unitutor.engine.notation.answer;

import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Slash;

/**
 * How bindings are to be read.
 *
 * @param slash the direction of {@code x/t}, or null if either will do
 */
public record Convention(Purpose purpose, @Nullable Slash slash) {
    /** What the text is for. */
    public enum Purpose {
        /** A substitution that a question or the workbench gives. It may be any composition. */
        GIVEN,
        /** The S of a row in a derivation. */
        ROW,
        /** A final answer. It may be just a value, and {@code slash} decides only where the text leaves that open. */
        UNIFIER,
        /** An answer to a question about substitutions themselves, which must follow {@code slash}. */
        SUBSTITUTION
    }

    public static Convention given(@Nullable Slash slash) {
        return new Convention(Purpose.GIVEN, slash);
    }
}
