package org.unitutor.lti.launch;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.unitutor.storage.Database;
import org.unitutor.storage.Keys;
import tools.jackson.databind.json.JsonMapper;

/** Short-lived secrets, each of which stands for a record. Any server can redeem one. */
@Service
class Tickets {
    /** A login that waits for its launch. Its secret is the {@code state}. */
    record Login(String platform, String nonce, String browser) {}

    /** Lets one browser use one course inside a frame. */
    record Frame(String account, String course, String browser) {}

    /** Signs someone in once, in a window of its own, and leads to this path. */
    record Window(String account, String path) {}

    private final Database db;
    private final JsonMapper json;

    Tickets(Database db, JsonMapper json) {
        this.db = db;
        this.json = json;
    }

    String issue(Record content, Duration life) {
        String secret = Keys.secret();
        db.update(
                "INSERT INTO lti_ticket (hash, kind, content, expires_at) VALUES (?, ?, ?, ?)",
                Keys.hash(secret),
                content.getClass().getSimpleName(),
                json.writeValueAsString(content),
                System.currentTimeMillis() + life.toMillis());
        return secret;
    }

    <T extends Record> Optional<T> find(Class<T> kind, String secret) {
        return db.one(
                        String.class,
                        "SELECT content FROM lti_ticket WHERE hash = ? AND kind = ? AND expires_at > ?",
                        Keys.hash(secret),
                        kind.getSimpleName(),
                        System.currentTimeMillis())
                .map(content -> json.readValue(content, kind));
    }

    /** True for only one of several callers. */
    boolean spend(String secret) {
        return db.update("DELETE FROM lti_ticket WHERE hash = ?", Keys.hash(secret)) == 1;
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void sweep() {
        db.update("DELETE FROM lti_ticket WHERE expires_at < ?", System.currentTimeMillis());
    }
}
