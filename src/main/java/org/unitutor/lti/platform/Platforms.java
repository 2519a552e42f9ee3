package org.unitutor.lti.platform;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** Makes, finds and removes registrations. */
@Service
public final class Platforms {
    /** What an administrator copies from a platform. */
    @Schema(name = "PlatformRegistration", example = "api.platform-registration.example")
    record PlatformRegistration(
            @Nullable String title,
            @Nullable String issuer,
            @Nullable String clientId,

            @Schema(description = "api.platform-registration.deployments") @Nullable String deployments,

            @Nullable String authUrl,
            @Nullable String tokenUrl,
            @Nullable String keysUrl,

            @Schema(description = "api.platform-registration.audience") @Nullable String audience) {}

    private static final int LONGEST = 500;

    private final Database db;

    Platforms(Database db) {
        this.db = db;
    }

    List<Platform> all() {
        return db.list(Platform.class, "SELECT * FROM lti_platform ORDER BY title, id");
    }

    public Optional<Platform> byId(String id) {
        return db.one(Platform.class, "SELECT * FROM lti_platform WHERE id = ?", id);
    }

    public List<Platform> byIssuer(String issuer) {
        return db.list(Platform.class, "SELECT * FROM lti_platform WHERE issuer = ?", issuer);
    }

    /** With no {@code id} it is a new one. Deployments may wait, since some platforms give their ids only later. */
    Platform save(@Nullable String id, PlatformRegistration given) {
        Platform platform = new Platform(
                id == null ? RandomKeys.id() : get(id).id(),
                RequestFields.line("title", given.title, 200),
                RequestFields.line("issuer", given.issuer, LONGEST),
                RequestFields.line("clientId", given.clientId, LONGEST),
                Arrays.stream(requireNonNullElse(given.deployments, "").split("[\\s,]+", -1))
                        .filter(word -> !word.isEmpty())
                        .map(word -> RequestFields.line("deployments", word, LONGEST))
                        .collect(Collectors.joining("\n")),
                address("authUrl", given.authUrl),
                address("tokenUrl", given.tokenUrl),
                address("keysUrl", given.keysUrl),
                given.audience == null || given.audience.isBlank()
                        ? ""
                        : RequestFields.line("audience", given.audience, LONGEST));
        db.change(() -> {
            byId(platform.id()).ifPresent(old -> moveCourses(old, platform));
            db.update("DELETE FROM lti_platform WHERE id = ?", platform.id());
            int made = db.update(
                    "INSERT INTO lti_platform (id, title, issuer, client_id, deployments, auth_url, token_url, keys_url, audience) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    platform.id(),
                    platform.title(),
                    platform.issuer(),
                    platform.clientId(),
                    platform.deployments(),
                    platform.authUrl(),
                    platform.tokenUrl(),
                    platform.keysUrl(),
                    platform.audience());
            if (made == 0) {
                throw RefusalException.conflict(Message.of("registration.duplicate"));
            }
        });
        return platform;
    }

    /** Courses follow a changed client id. Another issuer is another platform, with other people. */
    private void moveCourses(Platform old, Platform changed) {
        if (old.issuer().equals(changed.issuer())) {
            db.update("""
                    UPDATE lti_context SET client_id = ? WHERE issuer = ? AND client_id = ? AND (deployment, context) NOT IN
                      (SELECT deployment, context FROM lti_context WHERE issuer = ? AND client_id = ?)""", changed.clientId(), old.issuer(), old.clientId(), old.issuer(), changed.clientId());
        }
    }

    /** Its courses, accounts and work are kept. */
    void remove(String id) {
        db.update("DELETE FROM lti_platform WHERE id = ?", get(id).id());
    }

    private Platform get(String id) {
        return byId(RequestFields.line("platform", id, 40))
                .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.platform")));
    }

    private static String address(String field, @Nullable String typed) {
        String address = RequestFields.line(field, typed, LONGEST);
        if (!Platform.isSafeAddress(address)) {
            throw RefusalException.badField(field, Message.of("registration.unsafe-address", field));
        }
        return address;
    }
}
