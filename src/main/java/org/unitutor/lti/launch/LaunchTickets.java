package org.unitutor.lti.launch;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import tools.jackson.databind.json.JsonMapper;

/** Short-lived secrets, each of which stands for a record. Any server can redeem one. */
@Service
class LaunchTickets {
    /** A login that waits for its launch. Its secret is the {@code state}. */
    record LoginTicket(String platform, String nonce, String browser) {}

    /** Lets one browser use one course inside a frame. */
    record FrameTicket(String account, String course, String browser) {}

    /** Signs someone in once, in a window of its own, and leads to this path. */
    record WindowTicket(String account, String path) {}

    /** What the column {@code kind} holds. Tickets outlive an upgrade, so these never change. */
    private static final Map<Class<?>, String> STORED_KINDS = Map.of(
            LoginTicket.class,
            "Login",
            FrameTicket.class,
            "Frame",
            WindowTicket.class,
            "Window",
            SetPickerPage.PickerTicket.class,
            "Picking");

    private final Database db;
    private final JsonMapper json;

    LaunchTickets(Database db, JsonMapper json) {
        this.db = db;
        this.json = json;
    }

    String issue(Record content, Duration life) {
        String secret = RandomKeys.secret();
        db.update(
                "INSERT INTO lti_ticket (hash, kind, content, expires_at) VALUES (?, ?, ?, ?)",
                RandomKeys.hash(secret),
                storedKind(content.getClass()),
                json.writeValueAsString(content),
                System.currentTimeMillis() + life.toMillis());
        return secret;
    }

    <T extends Record> Optional<T> find(Class<T> kind, String secret) {
        return db.one(
                        String.class,
                        "SELECT content FROM lti_ticket WHERE hash = ? AND kind = ? AND expires_at > ?",
                        RandomKeys.hash(secret),
                        storedKind(kind),
                        System.currentTimeMillis())
                .map(content -> json.readValue(content, kind));
    }

    private static String storedKind(Class<?> type) {
        return requireNonNull(STORED_KINDS.get(type));
    }

    /** True for only one of several callers. */
    boolean spend(String secret) {
        return db.update("DELETE FROM lti_ticket WHERE hash = ?", RandomKeys.hash(secret)) == 1;
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void sweep() {
        db.update("DELETE FROM lti_ticket WHERE expires_at < ?", System.currentTimeMillis());
    }
}
