package org.unitutor.course.work;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Verdict;
import org.unitutor.exercise.Feedback;

/**
 * One response that was handed in.
 *
 * @param version of the question, as it was answered
 * @param regradedVersion of the question, if it has been checked again since
 * @param variant the student's own problem, if they have one
 * @param response JSON
 * @param credit from 0 to 1; null until a text is marked
 * @param timeliness the share of the credit that it kept when it came in
 * @param penalty the question's, when it came in
 * @param charges the refused rows and hints before it that count under the penalty
 * @param replaceable it was made without feedback, and counts only while it is the last
 * @param automatic it is saved work, handed in when the set closed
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
        double penalty,
        int charges,
        boolean replaceable,
        boolean automatic,
        String remark,
        long submittedAt) {
    public static final String COLUMNS =
            "submission.id, question_id, submission.account_id, attempt, submission.version, regraded_version, variant, response, verdict, mistake, credit, timeliness, penalty, charges, replaceable, automatic, remark, submitted_at";

    /** Reads a row that has the {@link #COLUMNS}. */
    static Submission read(ResultSet row, int number) throws SQLException {
        return new Submission(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getInt(4),
                row.getInt(5),
                row.getObject(6) == null ? null : row.getInt(6),
                row.getString(7),
                row.getString(8),
                row.getString(9),
                row.getString(10),
                row.getObject(11) == null ? null : row.getDouble(11),
                row.getDouble(12),
                row.getDouble(13),
                row.getInt(14),
                row.getBoolean(15),
                row.getBoolean(16),
                row.getString(17),
                row.getLong(18));
    }

    public Instant at() {
        return Instant.ofEpochMilli(submittedAt);
    }

    /** An extension also helps work that is in already, and a due date that moves forward does not harm it. */
    public double kept(Deadline deadline) {
        return Math.max(timeliness, deadline.timeliness(at()));
    }

    /** The same response, with another verdict. */
    public Submission regraded(Feedback feedback) {
        return new Submission(
                id,
                questionId,
                accountId,
                attempt,
                version,
                regradedVersion,
                variant,
                response,
                feedback.verdict(),
                feedback.mistake(),
                feedback.credit(),
                timeliness,
                penalty,
                charges,
                replaceable,
                automatic,
                remark,
                submittedAt);
    }

    /** Whether an instructor has marked it. */
    public boolean byHand() {
        return verdict.equals("marked");
    }

    /** Whether the student chose to hand it in, and something in it is wrong. Unfinished work is not wrong. */
    boolean wrong() {
        return credit != null && credit < 1 && !automatic && !verdict.equals("unfinished");
    }

    /** An answer that the tutor could not settle costs no attempt, unless that would give a withheld verdict away. */
    boolean usesAttempt() {
        return !automatic && (replaceable || !verdict.equals(Ids.of(Verdict.UNDECIDED)));
    }
}
