package org.unitutor.course.taking;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.authoring.Deadline;

/**
 * One response that was handed in.
 *
 * @param version of the question, as it was answered
 * @param regradedVersion of the question, if it has been checked again since
 * @param variant the student's own problem, if it was generated
 * @param response JSON
 * @param credit from 0 to 1; null until a text is marked
 * @param timeliness the share of the credit that it kept when it came in
 */
public record Submission(
        String id,
        String questionId,
        String accountId,
        int attempt,
        int version,
        @Nullable Integer regradedVersion,
        @Nullable String variant,
        String response,
        String verdict,
        @Nullable String mistake,
        @Nullable Double credit,
        double timeliness,
        String remark,
        long submittedAt) {
    public static final String COLUMNS =
            "submission.id, question_id, submission.account_id, attempt, submission.version, regraded_version, variant, response, verdict, mistake, credit, timeliness, remark, submitted_at";

    public Instant at() {
        return Instant.ofEpochMilli(submittedAt);
    }

    /** An extension also helps work that is in already, and a due date that moves forward does not harm it. */
    public double kept(Deadline deadline) {
        return Math.max(timeliness, deadline.timeliness(at()));
    }

    public double score(double points, Deadline deadline) {
        return QuestionWork.rounded(requireNonNullElse(credit, 0.0) * kept(deadline) * points);
    }

    public Submission credited(@Nullable Double share) {
        return new Submission(
                id,
                questionId,
                accountId,
                attempt,
                version,
                regradedVersion,
                variant,
                response,
                verdict,
                mistake,
                share,
                timeliness,
                remark,
                submittedAt);
    }

    /** Whether an instructor has marked it. */
    public boolean byHand() {
        return verdict.equals("marked");
    }
}
