package org.unitutor.account;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;

/**
 * One-time links at which to choose a password. There is no mail server, so a person hands them on, and could as well
 * use them. A link therefore works only while its maker could still make it.
 */
@Service
public final class PasswordLinks {
    private static final Duration LIFE = Duration.ofDays(14);

    /** The set-up link has no account. A link from an earlier release has no maker. */
    private record PasswordLinkRow(
            @Nullable String accountId,
            @Nullable String makerId,
            @Nullable String courseId) {}

    private final Database db;
    private final Accounts accounts;
    private final Passwords passwords;
    private final Enrolments enrolments;
    private final Clock clock;

    PasswordLinks(Database db, Accounts accounts, Passwords passwords, Enrolments enrolments, Clock clock) {
        this.db = db;
        this.accounts = accounts;
        this.passwords = passwords;
        this.enrolments = enrolments;
        this.clock = clock;
    }

    /** The path of a new link that sets up the first administrator. */
    String issueForSetup() {
        return "/setup/" + store(new PasswordLinkRow(null, null, null));
    }

    /** A new link, which replaces any earlier one. Only an administrator can make one outside a course. */
    public Invitation issue(Account account, Account maker, @Nullable String course) {
        PasswordLinkRow link = new PasswordLinkRow(account.id(), maker.id(), course);
        return db.write(() -> {
            db.lock("account", account.id());
            if (!allowed(link)) {
                throw RefusalException.forbidden(
                        isOnlyStudent(account)
                                ? Message.of("members.cannot-reset")
                                : Message.of("members.cannot-reset-staff"));
            }
            return Invitation.of(account, store(link));
        });
    }

    private String store(PasswordLinkRow link) {
        String code = RandomKeys.secret();
        db.update(
                """
                INSERT INTO password_link (hash, account_id, expires_at, maker_id, course_id) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (account_id) DO UPDATE
                SET hash = excluded.hash, expires_at = excluded.expires_at, maker_id = excluded.maker_id, course_id = excluded.course_id""",
                RandomKeys.hash(code),
                link.accountId,
                clock.instant().plus(LIFE).toEpochMilli(),
                link.makerId,
                link.courseId);
        return code;
    }

    /** Whether this link could be made now. */
    private boolean allowed(PasswordLinkRow link) {
        if (link.accountId == null) {
            return accounts.administrators().isEmpty();
        }
        Account account = accounts.get(link.accountId);
        if (link.makerId == null) {
            return isOnlyStudent(account);
        }
        Account maker = accounts.get(link.makerId);
        return link.courseId == null
                ? maker.administers()
                : isOnlyStudent(account) && enrolments.vouchesFor(link.courseId, maker, account.id());
    }

    private boolean isOnlyStudent(Account account) {
        return !account.mayTeach() && !enrolments.isStaff(account.id());
    }

    private Optional<PasswordLinkRow> working(String code) {
        return db.one(
                        PasswordLinkRow.class,
                        "SELECT account_id, maker_id, course_id FROM password_link WHERE hash = ? AND expires_at > ?",
                        RandomKeys.hash(code),
                        clock.millis())
                .filter(this::allowed);
    }

    /** The link with this code, if it was made in this course and still works. */
    public Optional<Invitation> madeIn(String course, String code) {
        return working(code)
                .filter(link -> course.equals(link.courseId))
                .flatMap(this::account)
                .map(account -> Invitation.of(account, code));
    }

    /** Whose link this is. It is empty for the set-up link. */
    Optional<Account> owner(String code) {
        return account(working(code).orElseThrow(PasswordLinks::spent));
    }

    private Optional<Account> account(PasswordLinkRow link) {
        return Optional.ofNullable(link.accountId).map(accounts::get);
    }

    /** The username and the name are needed only for the set-up link. */
    Account redeem(String code, @Nullable String password, @Nullable String username, @Nullable String name) {
        Optional<Account> owner = owner(code);
        String hash = passwords.hash(password);
        return db.write(() -> {
            // A hash takes long enough for the account to have been promoted since.
            owner.ifPresent(account -> db.lock("account", account.id()));
            PasswordLinkRow link = working(code).orElseThrow(PasswordLinks::spent);
            if (db.update("DELETE FROM password_link WHERE hash = ?", RandomKeys.hash(code)) == 0) {
                throw spent();
            }
            if (owner.isEmpty()) {
                db.update("DELETE FROM password_link WHERE account_id IS NULL");
                return accounts.create(username, name, "", Account.AccountRole.ADMINISTRATOR, hash, AccountMaker.SETUP);
            }
            passwords.set(owner.get(), hash);
            db.update(
                    "UPDATE account SET link_maker = ? WHERE id = ?",
                    requireNonNullElse(link.makerId, ""),
                    link.accountId);
            return owner.get();
        });
    }

    /** Voids the account's link if it was made in this course, or if nobody knows where it was made. */
    public void voidFor(String account, String course) {
        db.update(
                "DELETE FROM password_link WHERE account_id = ? AND (course_id = ? OR maker_id IS NULL)",
                account,
                course);
    }

    private static RefusalException spent() {
        return RefusalException.notFound(Message.of("credentials.link-spent"));
    }
}
