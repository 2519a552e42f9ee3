package org.unitutor.web.question;

import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.web.form.ProblemForm;

/**
 * Where a derivation's page leads.
 *
 * @param question the path that progress is recorded for, or the empty string
 * @param back the question that the student came from, or the empty string
 * @param next where to go once the derivation is finished
 * @param problem for the other pages that take a problem, or null where marks are at stake
 */
public record DerivationLinks(
        String question,
        String back,
        String next,
        Message nextLabel,
        @Nullable ProblemForm problem) {
    public static final String PRACTICE = "/practice/next";

    /** For a question of a course's set. {@code next} is the name of the question after it, if there is one. */
    public static DerivationLinks inSet(String set, String question, @Nullable String next) {
        return new DerivationLinks(
                "",
                set + "#q-" + question,
                next == null ? set : set + "#q-" + next,
                Message.of(next == null ? "derive.to-set" : "derive.next"),
                null);
    }

    /** Whether the browser is to pick the next question, from its record of the student's practice. */
    public boolean practises() {
        return next.equals(PRACTICE);
    }
}
