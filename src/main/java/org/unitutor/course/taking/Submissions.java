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
import org.unitutor.course.ScoresChanged;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Response;
import org.unitutor.storage.Database;
import org.unitutor.storage.Keys;
import org.unitutor.web.error.Refusal;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Takes work in. Once a call here has returned, the work is on the disk. */
@Service
public final class Submissions {
    private static final int LONGEST_RESPONSE = 200_000;

    /** {@code posed} has the work as it stands after this submission, and {@code feedback} what the student may be told. */
    record Receipt(Posed posed, Submission submission, Feedback feedback) {
        Receipt {
            feedback = posed.fit(feedback);
        }
    }

    private final Database db;
    private final ApplicationEventPublisher events;
    private final Papers papers;
    private final JsonMapper json;

    Submissions(Database db, Papers papers, JsonMapper json, ApplicationEventPublisher events) {
        this.events = events;
        this.db = db;
        this.papers = papers;
        this.json = json;
    }

    /**
     * Marks a response and stores it. Text that cannot be read costs no attempt, and neither does a retry: a key that has
     * been used gets its first submission back, even after the deadline.
     */
    Reply<Receipt> submit(Posed posed, Response response, @Nullable String key) {
        Instant now = Instant.now();
        String written = written(response);
        Optional<Submission> earlier = earlier(posed, key, written);
        if (earlier.isPresent()) {
            return papers.answered(posed.stored(), earlier.get())
                    .mark(response)
                    .map(feedback -> new Receipt(papers.again(posed), earlier.get(), feedback));
        }
        return posed.question().mark(response).map(feedback -> store(posed, written, key, feedback, now));
    }

    /** On a page the key is the response itself, so a double click or a reload is never a second attempt. */
    Reply<Receipt> submitOnce(Posed posed, Response response) {
        return submit(posed, response, "page " + posed.stored().version() + " " + Keys.hash(written(response)));
    }

    /** Attempts are counted again under the lock, since another request of the same student may have come between. */
    private Receipt store(Posed posed, String written, @Nullable String key, Feedback feedback, Instant now) {
        String account = posed.seat().account().id();
        return db.write(() -> {
            db.lock("account", account);
            boolean overtaken = attempts(posed) != posed.tally().submissions().size();
            Posed current = overtaken ? papers.again(posed) : posed;
            Optional<Submission> twin = overtaken ? earlier(current, key, written) : Optional.empty();
            if (twin.isPresent()) {
                return new Receipt(current, twin.get(), feedback);
            }
            current.obstacle(now).ifPresent(refusal -> {
                throw refusal;
            });
            Submission made = new Submission(
                    Keys.id(),
                    posed.stored().id(),
                    account,
                    current.tally().submissions().size() + 1,
                    posed.stored().version(),
                    null,
                    posed.variant(),
                    written,
                    feedback.verdict(),
                    feedback.mistake(),
                    feedback.unmarked() ? null : feedback.credit(),
                    current.tally().deadline().timeliness(now),
                    "",
                    now.toEpochMilli());
            insert(made, key);
            events.publishEvent(new ScoresChanged(posed.set().id(), account));
            return new Receipt(current.with(current.tally().and(made)), made, feedback);
        });
    }

    private int attempts(Posed posed) {
        return db.one(
                        Integer.class,
                        "SELECT count(*) FROM submission WHERE account_id = ? AND question_id = ?",
                        posed.seat().account().id(),
                        posed.stored().id())
                .orElseThrow();
    }

    private void insert(Submission made, @Nullable String key) {
        db.update(
                """
                INSERT INTO submission (id, question_id, account_id, attempt, retry_key, version, variant, response,
                  verdict, mistake, credit, timeliness, remark, submitted_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '', ?)""",
                made.id(),
                made.questionId(),
                made.accountId(),
                made.attempt(),
                key,
                made.version(),
                made.variant(),
                made.response(),
                made.verdict(),
                made.mistake(),
                made.credit(),
                made.timeliness(),
                made.submittedAt());
    }

    private Optional<Submission> earlier(Posed posed, @Nullable String key, String written) {
        Optional<Submission> earlier = key == null
                ? Optional.empty()
                : db.one(
                        Submission.class,
                        "SELECT " + Submission.COLUMNS
                                + " FROM submission WHERE account_id = ? AND question_id = ? AND retry_key = ?",
                        posed.seat().account().id(),
                        posed.stored().id(),
                        key);
        if (earlier.filter(made -> !made.response().equals(written)).isPresent()) {
            throw Refusal.conflict(
                    "This Idempotency-Key has been used for another answer. Use a new key for each new answer.");
        }
        return earlier;
    }

    private String written(Response response) {
        String written = json.writer()
                .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                .writeValueAsString(new TreeMap<>(response.values()));
        if (written.length() > LONGEST_RESPONSE) {
            throw Refusal.of(HttpStatus.CONTENT_TOO_LARGE, "An answer may be at most 200,000 characters long.");
        }
        return written;
    }

    public Response response(Submission made) {
        return read(made.response());
    }

    private Response read(String written) {
        return new Response(json.readValue(written, new TypeReference<Map<String, List<String>>>() {}));
    }

    Response last(Posed posed) {
        return posed.tally().submissions().stream()
                .reduce((earlier, later) -> later)
                .map(this::response)
                .orElse(new Response(Map.of()));
    }

    /** Keeps the moves of a derivation that is under way. They count only once they are handed in. */
    void keepMoves(Posed posed, Response moves) {
        db.update(
                "INSERT INTO derivation (question_id, account_id, moves) VALUES (?, ?, ?) ON CONFLICT (account_id, question_id) DO UPDATE SET moves = excluded.moves",
                posed.stored().id(),
                posed.seat().account().id(),
                written(moves));
    }

    Response keptMoves(Posed posed) {
        return db.one(
                        String.class,
                        "SELECT moves FROM derivation WHERE question_id = ? AND account_id = ?",
                        posed.stored().id(),
                        posed.seat().account().id())
                .map(this::read)
                .orElse(new Response(Map.of()));
    }
}
