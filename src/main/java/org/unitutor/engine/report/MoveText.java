package org.unitutor.engine.report;

import java.util.regex.Pattern;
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
    private static final Pattern OCCURS_CHECK =
            Pattern.compile("(?i)\\h*+(?:the\\h++)?occurs?[\\h_\\p{Pd}]*+check\\h*+");

    /** The rule {@code check} may be named by its label, "occurs check". */
    public MoveText {
        if (rule != null && OCCURS_CHECK.matcher(rule).matches()) {
            rule = "check";
        }
    }

    public static MoveText of(String equation, String rule) {
        return new MoveText(equation, rule, null, null);
    }

    /** Whether there is enough to judge. */
    public boolean whole() {
        return p != null || (s == null && equation != null && rule != null);
    }
}
