package org.unitutor.account;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.account.AccountMaker.AccountOrigin;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.web.error.RefusalException;

/** Says who made an account and who else may be able to use it, for someone who is about to trust its username. */
@Service
public final class AccountHistory {
    private record HistoryRow(
            AccountOrigin origin,
            @Nullable String maker,
            @Nullable String linkMaker,
            boolean lockedOut) {}

    private final Database db;
    private final Accounts accounts;

    AccountHistory(Database db, Accounts accounts) {
        this.db = db;
        this.accounts = accounts;
    }

    /** A sentence that says who made the account. */
    public Message origin(Account account) {
        HistoryRow row = row(account);
        return switch (row.origin) {
            case SELF -> Message.of("origin.self");
            case ROSTER ->
                person(row.maker)
                        .map(maker -> Message.of("origin.roster", named(maker)))
                        .orElse(Message.of("origin.roster-maker-deleted"));
            case ADMINISTRATOR ->
                person(row.maker)
                        .map(maker -> Message.of("origin.administrator", named(maker)))
                        .orElse(Message.of("origin.administrator-deleted"));
            case PLATFORM -> Message.of("origin.platform");
            case SETUP -> Message.of("origin.setup");
            case UNKNOWN -> Message.of("origin.unknown");
        };
    }

    /** Whoever made a password link could have used it, and nothing shows whether they did. */
    public Optional<Message> sharedPassword(Account account, Account reader) {
        String id = row(account).linkMaker;
        Optional<Account> maker = person(id);
        if (id == null
                || id.equals(reader.id())
                || maker.filter(Account::administers).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(maker.map(known -> Message.of("origin.shared-password", account.username(), named(known)))
                .orElse(Message.of("origin.shared-password-unknown", account.username())));
    }

    /** What someone who has just given the account more rights should know. */
    public List<Message> afterPromotion(Account account, Account promoter) {
        return row(account).lockedOut
                ? List.of(Message.of("origin.locked-out", account.username()))
                : sharedPassword(account, promoter).stream().toList();
    }

    private HistoryRow row(Account account) {
        return db.one(HistoryRow.class, """
                        SELECT origin, maker, link_maker,
                          password_hash IS NULL AND origin <> 'PLATFORM' AND NOT EXISTS (SELECT 1 FROM password_link WHERE account_id = account.id) AS locked_out
                        FROM account WHERE id = ?""", account.id())
                .orElseThrow(() -> RefusalException.notFound(Message.of("not-found.account")));
    }

    private Optional<Account> person(@Nullable String id) {
        return Optional.ofNullable(id).flatMap(accounts::byId);
    }

    /** A name can be anything, so the username goes with it. */
    private static String named(Account account) {
        return account.name().equals(account.username())
                ? account.username()
                : account.name() + " (" + account.username() + ")";
    }
}
