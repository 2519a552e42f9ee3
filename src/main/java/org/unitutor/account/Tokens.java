package org.unitutor.account;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.storage.Database;
import org.unitutor.storage.Keys;
import org.unitutor.web.error.Refusal;
import org.unitutor.web.form.Fields;

/** API tokens. Only their hashes are stored. */
@Service
final class Tokens {
    record Token(String id, String label, long createdAt) {}

    @Schema(example = """
            {"id": "k7mq2xw9c4hbze", "token": "shown only this once"}""")
    record NewToken(String id, String token) {}

    private final Database db;

    Tokens(Database db) {
        this.db = db;
    }

    NewToken issue(Account account, @Nullable String label) {
        NewToken token = new NewToken(Keys.id(), Keys.secret());
        db.update(
                "INSERT INTO token (id, account_id, hash, label, created_at) VALUES (?, ?, ?, ?, ?)",
                token.id,
                account.id(),
                Keys.hash(token.token),
                label == null || label.isBlank() ? "API token" : Fields.line("label", label, 100),
                System.currentTimeMillis());
        return token;
    }

    /** In an outage no token counts, and a route that needs one says why. */
    Optional<Account> bearer(String secret) {
        return db.unlessAway(() -> db.one(
                Account.class,
                "SELECT " + Account.COLUMNS + " FROM token JOIN account ON account.id = account_id WHERE hash = ?",
                Keys.hash(secret)));
    }

    List<Token> of(Account account) {
        return db.list(
                Token.class,
                "SELECT id, label, created_at FROM token WHERE account_id = ? ORDER BY created_at",
                account.id());
    }

    void revoke(Account account, String id) {
        if (db.update("DELETE FROM token WHERE id = ? AND account_id = ?", id, account.id()) == 0) {
            throw Refusal.notFound("token");
        }
    }
}
