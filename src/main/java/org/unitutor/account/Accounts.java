package org.unitutor.account;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** Makes, finds, changes and deletes accounts. */
@Service
public final class Accounts {
    private static final Pattern USERNAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}._@+'-]*");
    private static final String SELECT = "SELECT " + Account.COLUMNS + " FROM account ";
    private static final int SHOWN = 200;

    private final Database db;

    private final Enrolments enrolments;

    Accounts(Database db, Enrolments enrolments) {
        this.db = db;
        this.enrolments = enrolments;
    }

    /** A username as it is stored. Case does not count. */
    public static String username(@Nullable String typed) {
        String username = Normalizer.normalize(RequestFields.line("username", typed, 120), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
        if (!USERNAME.matcher(username).matches()) {
            throw RefusalException.badField("username", Message.of("credentials.username"));
        }
        return username;
    }

    /** Without a {@code passwordHash}, nobody can sign in until a password link has been used. */
    public Account create(
            @Nullable String username,
            @Nullable String name,
            String email,
            Account.AccountRole role,
            @Nullable String passwordHash,
            AccountMaker maker) {
        String stored = username(username);
        Account account = new Account(
                RandomKeys.id(),
                stored,
                name == null || name.isBlank() ? stored : RequestFields.line("name", name, 200),
                email,
                role);
        int made = db.update(
                "INSERT INTO account (id, username, name, email, role, password_hash, origin, maker) VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (username) DO NOTHING",
                account.id(),
                stored,
                account.name(),
                email,
                role.name(),
                passwordHash,
                maker.origin().name(),
                maker.id());
        if (made == 0) {
            throw RefusalException.conflict(Message.of("credentials.username-taken", stored));
        }
        return account;
    }

    public Optional<Account> byId(String id) {
        return db.one(Account.class, SELECT + "WHERE id = ?", id);
    }

    public Optional<Account> byUsername(@Nullable String username) {
        return db.one(Account.class, SELECT + "WHERE username = ?", username(username));
    }

    Account get(String id) {
        return byId(id).orElseThrow(() -> RefusalException.notFound(Message.of("not-found.account")));
    }

    /** The first 200 whose username or name has this text, staff first. */
    List<Account> search(String text) {
        String like = "%" + text.strip().toLowerCase(Locale.ROOT).replaceAll("\\p{Cntrl}", "") + "%";
        return db.list(
                Account.class,
                SELECT + "WHERE username LIKE ? OR lower(name) LIKE ? ORDER BY role, username LIMIT ?",
                like,
                like,
                SHOWN);
    }

    List<String> administrators() {
        return db.list(String.class, "SELECT id FROM account WHERE role = 'ADMINISTRATOR' ORDER BY id");
    }

    Account setRole(String id, Account.AccountRole role) {
        return db.write(() -> {
            if (role != Account.AccountRole.ADMINISTRATOR) {
                keepAnAdministrator(id);
            }
            Account before = get(id);
            if (before.mayTeach() && role == Account.AccountRole.STUDENT) {
                enrolments.beforeDemotion(before);
            }
            db.update("UPDATE account SET role = ? WHERE id = ?", role.name(), id);
            if (role.compareTo(before.role()) > 0) {
                promoted(id);
            } else if (role != before.role()) {
                db.update("DELETE FROM password_link WHERE maker_id = ?", id);
            }
            return get(id);
        });
    }

    /**
     * Closes the ways into an account that someone may have kept from when it had fewer rights. Its password link is
     * void. If its owner signs in through a platform, so is a password that was chosen at an instructor's link.
     */
    public void promoted(String id) {
        db.change(() -> {
            db.lock("account", id);
            db.update("DELETE FROM password_link WHERE account_id = ?", id);
            if (db.update("""
                    UPDATE account SET link_maker = NULL
                    WHERE id = ? AND origin = 'PLATFORM' AND link_maker IS NOT NULL
                      AND link_maker NOT IN (SELECT id FROM account WHERE role = 'ADMINISTRATOR')""", id) > 0) {
                setPassword(id, null);
            }
        });
    }

    /** Whoever knew the old password is signed out, and loses any token made with it. */
    void setPassword(String id, @Nullable String hash) {
        db.change(() -> {
            db.update("UPDATE account SET password_hash = ? WHERE id = ?", hash, id);
            db.update("DELETE FROM spring_session WHERE principal_name = ?", id);
            db.update("DELETE FROM token WHERE account_id = ?", id);
            db.update("DELETE FROM password_link WHERE account_id = ?", id);
        });
    }

    /** Its enrolments, work, tokens and sign-ins go with it, and so do the password links that it made. */
    void delete(String id) {
        db.change(() -> {
            keepAnAdministrator(id);
            enrolments.beforeDeletion(get(id));
            db.update("DELETE FROM spring_session WHERE principal_name = ?", id);
            db.update("DELETE FROM account WHERE id = ?", id);
        });
    }

    private void keepAnAdministrator(String leaving) {
        administrators().forEach(id -> db.lock("account", id));
        if (administrators().equals(List.of(leaving))) {
            throw RefusalException.conflict(Message.of("credentials.last-administrator"));
        }
    }
}
