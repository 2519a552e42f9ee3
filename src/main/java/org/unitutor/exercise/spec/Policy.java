package org.unitutor.exercise.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which a set is taken. Moments are as {@link DateTimeText} parses them.
 *
 * @param late the share of its score that late work keeps; with 0 none is taken
 * @param until when late work stops being taken
 * @param attempts for each question, or 0 for no limit
 */
public record Policy(
        @Nullable String opens,
        @Nullable String due,
        double late,
        @Nullable String until,
        int attempts,
        boolean hints,
        RevealRule reveal) {
    /** When a student may see the worked answer. */
    public enum RevealRule {
        /** Once the due date has passed and the student can gain nothing more. */
        @JsonProperty("after-due")
        AFTER_DUE,
        /** As soon as the student can gain nothing more. */
        @JsonProperty("after-attempts")
        AFTER_ATTEMPTS,
        @JsonProperty("always")
        ALWAYS,
        @JsonProperty("never")
        NEVER
    }
}
