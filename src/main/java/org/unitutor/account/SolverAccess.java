package org.unitutor.account;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.stereotype.Service;
import org.unitutor.storage.Database;
import org.unitutor.storage.DatabaseOutageException;
import org.unitutor.web.Settings;
import org.unitutor.web.Settings.SolverAudience;

/** Who may use the solver: what an administrator has chosen, or else what {@code tutor.solver-access} says. */
@Service
@DependsOnDatabaseInitialization
public final class SolverAccess {
    private static final String NAME = "tutor.solver-access";
    /** How long another server's change may go unseen. */
    private static final Duration FRESH = Duration.ofSeconds(1);
    /** How long a request waits for another that is reading the choice, before it goes by the last one known. */
    private static final Duration PATIENCE = Duration.ofMillis(200);

    private final Database db;
    private final Clock clock;
    private final SolverAudience configured;
    private final ReentrantLock reading = new ReentrantLock();
    private volatile SolverAudience known;
    private volatile long knownAt;

    SolverAccess(Database db, Clock clock, Settings settings) {
        this.db = db;
        this.clock = clock;
        configured = settings.solverAccess();
        known = chosen().orElse(configured);
    }

    public SolverAudience configured() {
        return configured;
    }

    /** What an administrator has chosen in place of the configured value. */
    public Optional<SolverAudience> chosen() {
        return db.one(String.class, "SELECT value FROM setting WHERE name = ?", NAME)
                .map(SolverAudience::valueOf);
    }

    /** With null, the configured value holds again. */
    public void choose(@Nullable SolverAudience audience) {
        reading.lock();
        try {
            if (audience == null) {
                db.update("DELETE FROM setting WHERE name = ?", NAME);
            } else {
                db.update(
                        "INSERT INTO setting (name, value) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                        NAME,
                        audience.name());
            }
            known = requireNonNullElse(audience, configured);
        } finally {
            reading.unlock();
        }
    }

    /** The value in force. In an outage it is the last one known. */
    SolverAudience current() {
        if (isStale() && lockSoon()) {
            try {
                if (isStale()) {
                    refresh();
                }
            } finally {
                reading.unlock();
            }
        }
        return known;
    }

    private boolean isStale() {
        return Math.abs(clock.millis() - knownAt) >= FRESH.toMillis();
    }

    private boolean lockSoon() {
        try {
            return reading.tryLock(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void refresh() {
        try {
            // Trying a lost database takes seconds. Other work finds out when it is back.
            db.requireReachable();
            known = chosen().orElse(configured);
        } catch (DatabaseOutageException outage) {
            // The last value known stays in force.
        }
        knownAt = clock.millis();
    }
}
