package org.unitutor.account;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Typesetter;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** API tokens. Only their hashes are stored. */
@Service
final class ApiTokens {
    @Schema(name = "Token")
    record ApiToken(String id, String label, long createdAt) {}

    @Schema(example = "api.new-token.example")
    record NewToken(String id, String token) {}

    private final Database db;

    private final Typesetter typeset;

    ApiTokens(Database db, Typesetter typeset) {
        this.typeset = typeset;
        this.db = db;
    }

    NewToken issue(Account account, @Nullable String label) {
        NewToken token = new NewToken(RandomKeys.id(), RandomKeys.secret());
        db.update(
                "INSERT INTO token (id, account_id, hash, label, created_at) VALUES (?, ?, ?, ?, ?)",
                token.id,
                account.id(),
                RandomKeys.hash(token.token),
                label == null || label.isBlank()
                        ? typeset.text(Message.of("credentials.default-label"))
                        : RequestFields.line("label", label, 100),
                System.currentTimeMillis());
        return token;
    }

    /** In an outage no token counts, and a route that needs one says why. */
    Optional<Account> bearer(String secret) {
        return db.unlessUnreachable(() -> db.one(
                Account.class,
                "SELECT " + Account.COLUMNS + " FROM token JOIN account ON account.id = account_id WHERE hash = ?",
                RandomKeys.hash(secret)));
    }

    List<ApiToken> of(Account account) {
        return db.list(
                ApiToken.class,
                "SELECT id, label, created_at FROM token WHERE account_id = ? ORDER BY created_at",
                account.id());
    }

    void revoke(Account account, String id) {
        if (db.update("DELETE FROM token WHERE id = ? AND account_id = ?", id, account.id()) == 0) {
            throw RefusalException.notFound(Message.of("not-found.token"));
        }
    }
}
