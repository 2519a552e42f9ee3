package org.unitutor.exercise.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which a set is taken. Moments are as {@link DateTimeText} parses them.
 *
 * @param late the share of its score that late work keeps; with 0 none is taken
 * @param until when late work stops being taken
 * @param attempts for each question, or 0 for no limit
 * @param feedback null in a set that was stored without one, which means immediate
 * @param minutes the time limit, from each student's own start
 * @param exam whether the solver is closed to a student whose attempt is running
 */
public record Policy(
        @Nullable String opens,
        @Nullable String due,
        double late,
        @Nullable String until,
        int attempts,
        boolean hints,
        RevealRule reveal,
        @Nullable FeedbackRule feedback,
        @Nullable Integer minutes,
        @Nullable String accessCode,
        @Nullable Boolean exam) {
    /** When a student is told verdicts and scores. */
    public enum FeedbackRule {
        @JsonProperty("immediate")
        IMMEDIATE,
        /** Once the set has closed for everyone. */
        @JsonProperty("after-close")
        AFTER_CLOSE
    }

    public boolean afterClose() {
        return feedback == FeedbackRule.AFTER_CLOSE;
    }

    /** Whether a student sees no question until they start. */
    public boolean needsStart() {
        return minutes != null || accessCode != null;
    }

    public boolean closesSolver() {
        return Boolean.TRUE.equals(exam);
    }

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
