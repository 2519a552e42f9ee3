package org.unitutor.course.taking;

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
import org.unitutor.engine.display.Message;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Takes work in. Once a call here has returned, the work is on the disk. */
@Service
public final class Submissions {
    private static final int LONGEST_RESPONSE = 200_000;

    /** {@code assigned} has the work as it stands after this submission, and {@code feedback} what the student may be told. */
    record SubmissionReceipt(AssignedQuestion assigned, Submission submission, Feedback feedback) {
        SubmissionReceipt {
            feedback = assigned.visibleFeedback(feedback);
        }
    }

    private final Database db;
    private final ApplicationEventPublisher events;
    private final StudentQuestions studentQuestions;
    private final JsonMapper json;
    private final Variants variants;

    Submissions(
            Database db,
            StudentQuestions studentQuestions,
            JsonMapper json,
            Variants variants,
            ApplicationEventPublisher events) {
        this.events = events;
        this.db = db;
        this.studentQuestions = studentQuestions;
        this.json = json;
        this.variants = variants;
    }

    /**
     * Marks a response and stores it. Text that cannot be read costs no attempt, and neither does a retry: a key that has
     * been used gets its first submission back, even after the deadline.
     */
    Reply<SubmissionReceipt> submit(AssignedQuestion assigned, StudentResponse response, @Nullable String key) {
        Instant now = assigned.questionWork().deadline().now();
        String written = written(response);
        Optional<Submission> earlier = earlier(assigned, key, written);
        if (earlier.isPresent()) {
            return variants.answered(assigned.stored(), earlier.get())
                    .mark(response)
                    .map(feedback -> new SubmissionReceipt(studentQuestions.again(assigned), earlier.get(), feedback));
        }
        return assigned.question().mark(response).map(feedback -> store(assigned, written, key, feedback, now));
    }

    /** On a page the key is the response itself, so a double click or a reload is never a second attempt. */
    Reply<SubmissionReceipt> submitOnce(AssignedQuestion assigned, StudentResponse response) {
        return submit(
                assigned, response, "page " + assigned.stored().version() + " " + RandomKeys.hash(written(response)));
    }

    /** Attempts are counted again under the lock, since another request of the same student may have come between. */
    private SubmissionReceipt store(
            AssignedQuestion assigned, String written, @Nullable String key, Feedback feedback, Instant now) {
        String account = assigned.membership().account().id();
        return db.write(() -> {
            db.lock("account", account);
            boolean overtaken =
                    attempts(assigned) != assigned.questionWork().submissions().size();
            AssignedQuestion current = overtaken ? studentQuestions.again(assigned) : assigned;
            Optional<Submission> twin = overtaken ? earlier(current, key, written) : Optional.empty();
            if (twin.isPresent()) {
                return new SubmissionReceipt(current, twin.get(), feedback);
            }
            current.submissionRefusal().ifPresent(refusal -> {
                throw refusal;
            });
            Submission submission = new Submission(
                    RandomKeys.id(),
                    assigned.stored().id(),
                    account,
                    current.questionWork().submissions().size() + 1,
                    assigned.stored().version(),
                    null,
                    assigned.variant(),
                    written,
                    feedback.verdict(),
                    feedback.mistake(),
                    feedback.unmarked() ? null : feedback.credit(),
                    current.questionWork().deadline().timeliness(now),
                    0,
                    0,
                    false,
                    false,
                    "",
                    now.toEpochMilli());
            insert(submission, key);
            events.publishEvent(new ScoresChangedEvent(assigned.set().id(), account));
            return new SubmissionReceipt(current.with(current.questionWork().and(submission)), submission, feedback);
        });
    }

    private int attempts(AssignedQuestion assigned) {
        return db.one(
                        Integer.class,
                        "SELECT count(*) FROM submission WHERE account_id = ? AND question_id = ?",
                        assigned.membership().account().id(),
                        assigned.stored().id())
                .orElseThrow();
    }

    private void insert(Submission submission, @Nullable String key) {
        db.update(
                """
                INSERT INTO submission (id, question_id, account_id, attempt, retry_key, version, variant, response,
                  verdict, mistake, credit, timeliness, remark, submitted_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '', ?)""",
                submission.id(),
                submission.questionId(),
                submission.accountId(),
                submission.attempt(),
                key,
                submission.version(),
                submission.variant(),
                submission.response(),
                submission.verdict(),
                submission.mistake(),
                submission.credit(),
                submission.timeliness(),
                submission.submittedAt());
    }

    private Optional<Submission> earlier(AssignedQuestion assigned, @Nullable String key, String written) {
        Optional<Submission> earlier = key == null
                ? Optional.empty()
                : db.one(
                        Submission.class,
                        "SELECT " + Submission.COLUMNS
                                + " FROM submission WHERE account_id = ? AND question_id = ? AND retry_key = ?",
                        assigned.membership().account().id(),
                        assigned.stored().id(),
                        key);
        if (earlier.filter(submission -> !submission.response().equals(written)).isPresent()) {
            throw RefusalException.conflict(Message.of("submission.key-reused"));
        }
        return earlier;
    }

    private String written(StudentResponse response) {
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

    private StudentResponse read(String written) {
        return new StudentResponse(json.readValue(written, new TypeReference<Map<String, List<String>>>() {}));
    }

    StudentResponse last(AssignedQuestion assigned) {
        return assigned.questionWork().submissions().stream()
                .reduce((earlier, later) -> later)
                .map(this::response)
                .orElse(new StudentResponse(Map.of()));
    }

    /** Keeps the moves of a derivation that is under way. They count only once they are handed in. */
    void keepMoves(AssignedQuestion assigned, StudentResponse moves) {
        db.update(
                "INSERT INTO saved_work (question_id, account_id, response) VALUES (?, ?, ?) ON CONFLICT (account_id, question_id) DO UPDATE SET response = excluded.response",
                assigned.stored().id(),
                assigned.membership().account().id(),
                written(moves));
    }

    StudentResponse keptMoves(AssignedQuestion assigned) {
        return db.one(
                        String.class,
                        "SELECT response FROM saved_work WHERE question_id = ? AND account_id = ?",
                        assigned.stored().id(),
                        assigned.membership().account().id())
                .map(this::read)
                .orElse(new StudentResponse(Map.of()));
    }
}
