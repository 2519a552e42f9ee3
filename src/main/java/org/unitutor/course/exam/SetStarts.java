package org.unitutor.course.exam;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.WorkReader;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;

/** Starts a set that has a time limit or an access code. A student's clock starts once, and nothing starts it again. */
@Service
final class SetStarts {
    private static final int WRONG_CODES = 10;
    private static final Duration PAUSE = Duration.ofMinutes(1);

    private final Database db;
    private final WorkReader works;
    private final Cache<String, AtomicInteger> tries =
            Caffeine.newBuilder().maximumSize(100_000).expireAfterWrite(PAUSE).build();

    SetStarts(Database db, WorkReader works) {
        this.db = db;
        this.works = works;
    }

    void start(Membership membership, StoredSet set, @Nullable String code) {
        String account = membership.account().id();
        Deadline deadline = works.deadline(set, account);
        if (membership.marks()) {
            return;
        }
        if (!deadline.opened()) {
            throw RefusalException.forbidden(
                    Message.of("submission.not-open", set.course().show(requireNonNull(deadline.opens()))));
        }
        if (!deadline.unstarted()) {
            return;
        }
        if (deadline.closed()) {
            throw RefusalException.conflict(
                    Message.of("start.closed", set.course().show(requireNonNull(deadline.closes()))));
        }
        requireCode(set, account, requireNonNullElse(code, ""));
        db.update(
                "INSERT INTO set_start (set_id, account_id, started_at) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                set.id(),
                account,
                deadline.now().toEpochMilli());
    }

    private void requireCode(StoredSet set, String account, String given) {
        String code = set.terms().accessCode();
        if (code == null) {
            return;
        }
        if (given.isBlank()) {
            throw RefusalException.forbidden(Message.of("start.no-code"));
        }
        if (tries.get(set.id() + " " + account, first -> new AtomicInteger()).incrementAndGet() > WRONG_CODES) {
            throw RefusalException.of(HttpStatus.TOO_MANY_REQUESTS, Message.of("start.too-many-tries"))
                    .header(HttpHeaders.RETRY_AFTER, Long.toString(PAUSE.toSeconds()));
        }
        if (!plain(code).equals(plain(given))) {
            throw RefusalException.forbidden(Message.of("start.wrong-code"));
        }
    }

    /** A code is copied from a blackboard, so its case and its spaces do not count. */
    private static String plain(String code) {
        return Normalizer.normalize(code, Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .toLowerCase(Locale.ROOT);
    }
}
