package org.unitutor.engine.report;

import org.jspecify.annotations.Nullable;

/**
 * One row of a derivation, as a student gives it: a rule for an equation, or the next P and S, or both.
 *
 * @param p the next problem, or a way of saying that there is no unifier
 */
public record MoveText(
        @Nullable String equation,
        @Nullable String rule,
        @Nullable String p,
        @Nullable String s) {
    public static MoveText of(String equation, String rule) {
        return new MoveText(equation, rule, null, null);
    }

    /** Whether there is enough to judge. */
    public boolean whole() {
        return p != null || (s == null && equation != null && rule != null);
    }
}
