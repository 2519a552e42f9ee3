package org.unitutor.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.session.config.annotation.web.http.EnableSpringHttpSession;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.transaction.support.TransactionOperations;
import org.unitutor.storage.Database;
import org.unitutor.storage.DatabaseOutageException;

/**
 * Spring Session's store, changed in two ways. It would write to the disk on every request to note the time, and here
 * does so once in a while. And an outage does not stop the pages that need no account.
 */
@Configuration(proxyBeanMethods = false)
@EnableSpringHttpSession
class SessionStore implements SessionRepository<Session> {
    /** How often a sign-in in use is renewed within its timeout. */
    private static final int RENEWALS = 100;

    private final Database db;
    private final JdbcIndexedSessionRepository jdbc;
    private final SessionRepository<Session> store;

    /** The sessions that were written lately, each by its id and what it held. */
    private final Cache<List<?>, Boolean> written;

    // The store's own type of session is not public.
    @SuppressWarnings("unchecked")
    SessionStore(Database db, JdbcOperations operations, @Value("${spring.session.timeout}") Duration timeout) {
        this.db = db;
        jdbc = new JdbcIndexedSessionRepository(operations, TransactionOperations.withoutTransaction());
        jdbc.setDefaultMaxInactiveInterval(timeout);
        store = (SessionRepository<Session>) (SessionRepository<?>) jdbc;
        written = Caffeine.newBuilder()
                .maximumSize(50_000)
                .expireAfterWrite(timeout.dividedBy(RENEWALS))
                .build();
    }

    @Override
    public Session createSession() {
        return store.createSession();
    }

    @Override
    public void save(Session session) {
        List<?> content = List.of(
                session.getId(),
                session.getAttributeNames().stream()
                        .map(name -> List.<Object>of(name, session.getRequiredAttribute(name)))
                        .toList());
        if (written.getIfPresent(content) != null) {
            return;
        }
        try {
            db.change(() -> store.save(session));
            written.put(content, true);
        } catch (DatabaseOutageException outage) {
            // A renewal can wait, but a new sign-in must not seem to have worked.
            if (findById(session.getId()) == null) {
                throw outage;
            }
        }
    }

    /** In an outage nobody is signed in, and a page that needs an account says why. */
    @Override
    public @Nullable Session findById(String id) {
        return db.unlessUnreachable(() -> Optional.ofNullable(store.findById(id)))
                .orElse(null);
    }

    @Override
    public void deleteById(String id) {
        db.change(() -> store.deleteById(id));
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void sweep() {
        db.change(jdbc::cleanUpExpiredSessions);
    }
}
