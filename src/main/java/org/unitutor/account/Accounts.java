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

    Accounts(Database db) {
        this.db = db;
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
            @Nullable String passwordHash) {
        String stored = username(username);
        Account account = new Account(
                RandomKeys.id(),
                stored,
                name == null || name.isBlank() ? stored : RequestFields.line("name", name, 200),
                email,
                role);
        int made = db.update(
                "INSERT INTO account (id, username, name, email, role, password_hash) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (username) DO NOTHING",
                account.id(),
                stored,
                account.name(),
                email,
                role.name(),
                passwordHash);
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
            db.update("UPDATE account SET role = ? WHERE id = ?", role.name(), id);
            return get(id);
        });
    }

    /** Its enrolments, work, tokens and sign-ins go with it. */
    void delete(String id) {
        db.change(() -> {
            keepAnAdministrator(get(id).id());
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
