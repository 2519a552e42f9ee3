package org.unitutor.account;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.unitutor.engine.display.Message;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;

/** Checks and changes passwords, and slows down whoever guesses at them. */
@Service
public final class Passwords {
    private static final int SHORTEST = 8;
    /** Bcrypt reads no further. */
    private static final int MOST_BYTES = 72;

    private static final Duration PAUSE = Duration.ofMinutes(5);
    /** Failures count by username, because a lecture hall shares one address. One address cannot use them all up. */
    private static final int TRIES_FROM_ONE_ADDRESS = 10;

    private static final int TRIES_IN_ALL = 50;

    private final Database db;
    private final Accounts accounts;
    private final PasswordEncoder encoder;
    private final PasswordEncoder matcher = PasswordEncoderFactories.createDelegatingPasswordEncoder();
    /** Checked when there is no such account, so that the time taken does not show which accounts exist. */
    private final String decoy;

    private final Cache<String, AtomicInteger> tries =
            Caffeine.newBuilder().maximumSize(100_000).expireAfterWrite(PAUSE).build();

    Passwords(Database db, Accounts accounts, @Value("${tutor.password-cost}") int cost) {
        this.db = db;
        this.accounts = accounts;
        encoder = new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder(cost)));
        decoy = encode(RandomKeys.secret());
    }

    /** What to store for a new password. */
    public String hash(@Nullable String password) {
        String given = RequestFields.required("password", password);
        if (given.length() < SHORTEST || tooLong(given)) {
            throw RefusalException.badField("password", Message.of("credentials.password-length"));
        }
        return encode(given);
    }

    String encode(String password) {
        return requireNonNull(encoder.encode(password));
    }

    Account verify(String username, String password, String address) {
        Optional<Account> account = find(username);
        String who = account.map(Account::id).orElse(RandomKeys.hash(username));
        if (count(who + " " + address) > TRIES_FROM_ONE_ADDRESS || count(who) > TRIES_IN_ALL) {
            throw RefusalException.of(HttpStatus.TOO_MANY_REQUESTS, Message.of("credentials.too-many-tries"))
                    .header(HttpHeaders.RETRY_AFTER, Long.toString(PAUSE.toSeconds()));
        }
        String stored = account.flatMap(found -> db.one(
                        String.class,
                        "SELECT password_hash FROM account WHERE id = ? AND password_hash IS NOT NULL",
                        found.id()))
                .orElse(decoy);
        if (tooLong(password) || !matcher.matches(password, stored)) {
            throw RefusalException.of(HttpStatus.UNAUTHORIZED, Message.of("credentials.wrong-password"));
        }
        tries.invalidateAll(List.of(who, who + " " + address));
        return account.orElseThrow();
    }

    /** Also forgets the wrong guesses at the old password. */
    void set(Account account, String hash) {
        accounts.setPassword(account.id(), hash);
        tries.asMap().keySet().removeIf(key -> key.startsWith(account.id()));
    }

    private Optional<Account> find(String username) {
        try {
            return accounts.byUsername(username);
        } catch (RefusalException noUsername) {
            return Optional.empty();
        }
    }

    private int count(String key) {
        return tries.get(key, first -> new AtomicInteger()).incrementAndGet();
    }

    private static boolean tooLong(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES;
    }
}
