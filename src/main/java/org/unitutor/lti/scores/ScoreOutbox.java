package org.unitutor.lti.scores;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.unitutor.course.Course;
import org.unitutor.course.ScoresChangedEvent;
import org.unitutor.render.Typesetter;
import org.unitutor.storage.Database;

/** Which scores are still to be sent. A server leases a row before it sends, so several servers can share the work. */
@Service
public class ScoreOutbox {
    /** Longer than the requests of one delivery can take. After a crash, the row waits this long. */
    private static final long LEASE_MILLIS = 45_000;

    /** Moodle compares timestamps in whole seconds. */
    private static final long BETWEEN_STAMPS_MILLIS = 1_000;

    /** A withheld score is looked at again this often, since a student who leaves the course takes their extension along. */
    private static final long LONGEST_HOLD_MILLIS = 600_000;

    private static final int BATCH = 50;

    /** What is noted as sent while the platform has no score of ours. */
    static final String NONE = "none";

    /** A score that waits, with all that is needed to read it and to send it. */
    record DueScore(
            String linkId,
            String accountId,
            long revision,
            long stamp,
            String sent,
            int failures,
            String courseId,
            String slug,
            String lineItem,
            String subject,
            String platformId) {}

    /** A score that has not arrived. {@code error} is empty if it has not failed either. */
    @Schema(name = "WaitingScore")
    record WaitingScore(
            String assignment,
            String username,
            String name,
            int failures,
            String error,

            @Schema(description = "api.waiting-score.due-at")
            long dueAt) {
        public Instant next() {
            return Instant.ofEpochMilli(dueAt);
        }
    }

    private final Database db;
    private final Typesetter typeset;
    private final Clock clock;

    ScoreOutbox(Database db, Clock clock, Typesetter typeset) {
        this.typeset = typeset;
        this.db = db;
        this.clock = clock;
    }

    /** It runs in the transaction that changes the scores, so no change is on the disk without its row here. */
    @EventListener
    public void changed(ScoresChangedEvent event) {
        db.update(
                """
                INSERT INTO lti_score (link_id, account_id, revision, due_at, leased_until, stamp, sent, failures, error)
                SELECT link.id, person.account_id, 1, ?, 0, 0, ?, 0, ''
                FROM lti_link link
                JOIN lti_context context ON context.course_id = link.course_id
                JOIN enrolment ON enrolment.course_id = link.course_id AND NOT teaches
                JOIN lti_user person ON person.account_id = enrolment.account_id AND person.issuer = context.issuer
                WHERE link.set_id = ? AND link.line_item <> '' %s
                ORDER BY link.id, person.account_id
                ON CONFLICT (link_id, account_id) DO UPDATE SET revision = lti_score.revision + 1, due_at = excluded.due_at""".formatted(event.account() == null ? "" : "AND enrolment.account_id = ?"),
                Stream.of(clock.millis(), NONE, event.set(), event.account())
                        .filter(Objects::nonNull)
                        .toArray());
    }

    List<DueScore> due(long now) {
        return db.list(DueScore.class, """
                SELECT link_id, score.account_id, revision, stamp, sent, failures, link.course_id, slug, line_item, subject, platform.id AS platform_id
                FROM lti_score score
                JOIN lti_link link ON link.id = link_id
                JOIN problem_set ON problem_set.id = link.set_id AND problem_set.policy IS NOT NULL
                JOIN enrolment ON enrolment.course_id = link.course_id AND enrolment.account_id = score.account_id AND NOT teaches
                JOIN lti_user person ON person.account_id = score.account_id
                JOIN lti_context context ON context.course_id = link.course_id
                JOIN lti_platform platform ON platform.issuer = context.issuer AND platform.client_id = context.client_id
                WHERE due_at <= ? AND paused_until <= ? AND leased_until <= ? AND stamp <= ?
                ORDER BY due_at LIMIT ?""", now, now, now, now - BETWEEN_STAMPS_MILLIS, BATCH);
    }

    /** Takes the row, with {@code now} as its timestamp, unless another server has, or it has changed. */
    boolean lease(DueScore due, long now) {
        return db.update(
                        "UPDATE lti_score SET leased_until = ?, stamp = ? WHERE link_id = ? AND account_id = ? AND stamp = ? AND revision = ?",
                        now + LEASE_MILLIS,
                        now,
                        due.linkId,
                        due.accountId,
                        due.stamp,
                        due.revision)
                == 1;
    }

    /** Until a reply says that the score has arrived, what the platform holds is not known. */
    void sending(DueScore due) {
        db.update("UPDATE lti_score SET sent = '' WHERE link_id = ? AND account_id = ?", due.linkId, due.accountId);
    }

    /** If the score has changed meanwhile, the row stays due. */
    void arrived(DueScore due, long stamp, String sent) {
        db.update(
                "UPDATE lti_score SET leased_until = 0, sent = ?, failures = 0, error = '', due_at = CASE WHEN revision = ? THEN NULL ELSE due_at END WHERE link_id = ? AND account_id = ? AND stamp = ?",
                sent,
                due.revision,
                due.linkId,
                due.accountId,
                stamp);
    }

    /** Keeps a score back until just after the set's feedback is released, unless it has changed meanwhile. */
    void hold(DueScore due, long stamp, @Nullable Instant release) {
        long latest = stamp + LONGEST_HOLD_MILLIS;
        db.update(
                "UPDATE lti_score SET leased_until = 0, due_at = CASE WHEN revision = ? THEN ? ELSE due_at END WHERE link_id = ? AND account_id = ? AND stamp = ?",
                due.revision,
                release == null ? latest : Math.min(latest, release.toEpochMilli() + 1),
                due.linkId,
                due.accountId,
                stamp);
    }

    /** The row goes behind the others, so one that always times out does not hold them up. */
    void failed(DueScore due, long stamp, DeliveryException failure) {
        if (failure.wholePlatform()) {
            db.update(
                    "UPDATE lti_platform SET paused_until = ? WHERE id = ?",
                    clock.millis() + failure.pause(0).toMillis(),
                    due.platformId);
        }
        db.update(
                "UPDATE lti_score SET leased_until = 0, failures = failures + 1, error = ?, due_at = ? WHERE link_id = ? AND account_id = ? AND stamp = ?",
                typeset.text(failure.reason()),
                clock.millis() + failure.pause(due.failures).toMillis(),
                due.linkId,
                due.accountId,
                stamp);
    }

    /** Those that have failed come first. */
    List<WaitingScore> waiting(Course course) {
        return db.list(WaitingScore.class, """
                SELECT coalesce(nullif(link.title, ''), problem_set.title) AS assignment, username, name, failures, error, due_at
                FROM lti_score JOIN lti_link link ON link.id = link_id JOIN problem_set ON problem_set.id = link.set_id JOIN account ON account.id = lti_score.account_id
                JOIN enrolment ON enrolment.course_id = link.course_id AND enrolment.account_id = account.id AND NOT teaches
                WHERE link.course_id = ? AND due_at IS NOT NULL ORDER BY failures DESC, assignment, name""", course.id());
    }

    /** Makes a course's waiting scores due now, or {@code all} its scores, even those that the platform is thought to have. */
    void resend(Course course, boolean all) {
        db.update(
                "UPDATE lti_platform SET paused_until = 0 WHERE (issuer, client_id) IN (SELECT issuer, client_id FROM lti_context WHERE course_id = ?)",
                course.id());
        db.update(
                "UPDATE lti_score SET revision = revision + 1, sent = '', due_at = ? WHERE sent <> ? AND (? OR due_at IS NOT NULL) AND link_id IN (SELECT id FROM lti_link WHERE course_id = ?)",
                clock.millis(),
                NONE,
                all,
                course.id());
    }

    /** Stops trying a course's failing scores, until they change or all are sent again. */
    void giveUp(Course course) {
        db.update(
                "UPDATE lti_score SET due_at = NULL, failures = 0, error = '' WHERE failures > 0 AND link_id IN (SELECT id FROM lti_link WHERE course_id = ?)",
                course.id());
    }
}
