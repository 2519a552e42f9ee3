package org.unitutor.course.work;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.unitutor.course.ScoresChangedEvent;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Writes submissions to the database, and responses to and from their JSON. */
@Service
public final class SubmissionStore {
    private static final int LONGEST_RESPONSE = 200_000;

    /**
     * Work that is about to become a submission.
     *
     * @param response JSON
     * @param feedback absent if the tutor cannot mark it, so that a person must
     * @param at when the student wrote it
     */
    public record Entry(
            int version,
            @Nullable String variant,
            String response,
            Optional<Feedback> feedback,
            Instant at,
            double timeliness,
            boolean automatic) {}

    private final Database db;
    private final JsonMapper json;

    private final ApplicationEventPublisher events;

    SubmissionStore(Database db, JsonMapper json, ApplicationEventPublisher events) {
        this.db = db;
        this.json = json;

        this.events = events;
    }

    /** Inside a transaction, makes this student's other requests wait, and gives their submissions as they then stand. */
    public List<Submission> lock(StoredQuestion question, String account) {
        db.lock("account", account);
        return db.list(
                Submission::read,
                "SELECT " + Submission.COLUMNS
                        + " FROM submission WHERE account_id = ? AND question_id = ? ORDER BY attempt",
                account,
                question.id());
    }

    public Optional<Submission> withKey(StoredQuestion question, String account, String key) {
        return db.one(
                Submission.class,
                "SELECT " + Submission.COLUMNS
                        + " FROM submission WHERE account_id = ? AND question_id = ? AND retry_key = ?",
                account,
                question.id(),
                key);
    }

    /** Adds the next attempt to work that was read under {@link #lock}. */
    public Submission add(StoredSet set, String account, QuestionWork work, Entry entry, @Nullable String key) {
        double penalty = work.penaltyEach();
        Submission submission = new Submission(
                RandomKeys.id(),
                work.question().id(),
                account,
                work.submissions().size() + 1,
                entry.version,
                null,
                entry.variant,
                entry.response,
                entry.feedback.map(Feedback::verdict).orElse(Feedback.UNMARKED),
                entry.feedback.map(Feedback::mistake).orElse(null),
                entry.feedback
                        .filter(said -> !said.unmarked())
                        .map(Feedback::credit)
                        .orElse(null),
                entry.timeliness,
                penalty,
                penalty == 0 ? 0 : charges(work.question(), account),
                set.terms().afterClose(),
                entry.automatic,
                "",
                entry.at.toEpochMilli());
        db.update(
                """
                INSERT INTO submission (id, question_id, account_id, attempt, retry_key, version, variant, response,
                  verdict, mistake, credit, timeliness, penalty, charges, replaceable, automatic, remark, submitted_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '', ?)""",
                submission.id(),
                submission.questionId(),
                account,
                submission.attempt(),
                key,
                submission.version(),
                submission.variant(),
                submission.response(),
                submission.verdict(),
                submission.mistake(),
                submission.credit(),
                submission.timeliness(),
                penalty,
                submission.charges(),
                submission.replaceable(),
                submission.automatic(),
                submission.submittedAt());
        events.publishEvent(new ScoresChangedEvent(set.id(), account));
        return submission;
    }

    /** How many refused rows and hints count under the penalty. */
    public int charges(StoredQuestion question, String account) {
        return db.one(
                        Integer.class,
                        "SELECT (SELECT count(*) FROM refused_row WHERE question_id = ? AND account_id = ? AND charged) + (SELECT count(*) FROM taken_hint WHERE question_id = ? AND account_id = ?)",
                        question.id(),
                        account,
                        question.id(),
                        account)
                .orElseThrow();
    }

    public String written(StudentResponse response) {
        String written = json.writer()
                .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                .writeValueAsString(new TreeMap<>(response.values()));
        if (written.length() > LONGEST_RESPONSE) {
            throw RefusalException.of(HttpStatus.CONTENT_TOO_LARGE, Message.of("submission.too-long"));
        }
        return written;
    }

    public StudentResponse response(Submission submission) {
        return read(submission.response());
    }

    public StudentResponse read(String written) {
        return new StudentResponse(json.readValue(written, new TypeReference<Map<String, List<String>>>() {}));
    }
}
