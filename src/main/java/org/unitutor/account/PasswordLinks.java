package org.unitutor.account;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;

/** One-time links at which to choose a password. There is no mail server, so a person hands them on. */
@Service
public final class PasswordLinks {
    private static final Duration LIFE = Duration.ofDays(14);

    private record PasswordLinkRow(@Nullable String accountId) {}

    private final Database db;
    private final Accounts accounts;
    private final Passwords passwords;

    PasswordLinks(Database db, Accounts accounts, Passwords passwords) {
        this.db = db;
        this.accounts = accounts;
        this.passwords = passwords;
    }

    /** A new link's path, which replaces any earlier one. With no account, it sets up the first administrator. */
    public String issue(@Nullable Account account) {
        String code = RandomKeys.secret();
        db.update(
                """
                INSERT INTO password_link (hash, account_id, expires_at) VALUES (?, ?, ?)
                ON CONFLICT (account_id) DO UPDATE SET hash = excluded.hash, expires_at = excluded.expires_at""",
                RandomKeys.hash(code),
                account == null ? null : account.id(),
                Instant.now().plus(LIFE).toEpochMilli());
        return (account == null ? "/setup/" : "/password/") + code;
    }

    /** Whose link this is. It is empty for the set-up link. */
    Optional<Account> owner(String code) {
        PasswordLinkRow link = db.one(
                        PasswordLinkRow.class,
                        "SELECT account_id FROM password_link WHERE hash = ? AND expires_at > ?",
                        RandomKeys.hash(code),
                        System.currentTimeMillis())
                .filter(row ->
                        row.accountId != null || accounts.administrators().isEmpty())
                .orElseThrow(PasswordLinks::spent);
        return Optional.ofNullable(link.accountId).map(accounts::get);
    }

    /** The username and the name are needed only for the set-up link. */
    Account redeem(String code, @Nullable String password, @Nullable String username, @Nullable String name) {
        Optional<Account> owner = owner(code);
        String hash = passwords.hash(password);
        return db.write(() -> {
            if (db.update("DELETE FROM password_link WHERE hash = ?", RandomKeys.hash(code)) == 0) {
                throw spent();
            }
            db.update("DELETE FROM password_link WHERE account_id IS NULL");
            owner.ifPresent(account -> passwords.set(account, hash));
            return owner.orElseGet(() -> accounts.create(username, name, "", Account.AccountRole.ADMINISTRATOR, hash));
        });
    }

    private static RefusalException spent() {
        return RefusalException.notFound(Message.of("credentials.link-spent"));
    }
}
