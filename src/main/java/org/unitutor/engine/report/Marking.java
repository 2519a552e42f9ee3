package org.unitutor.engine.report;

import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Slash;

/**
 * A course's conventions for answers.
 *
 * @param slash the direction of {@code X/Y} where the answer leaves it open; null to take the better reading
 * @param acceptChains {@code [X ↦ 8, Y ↦ X]} counts as finished
 */
public record Marking(@Nullable Slash slash, boolean acceptChains) {
    public static final Marking DEFAULT = new Marking(null, false);
}
