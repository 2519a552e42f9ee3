package org.unitutor.storage;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns the database's failures into {@link DatabaseOutageException}s. While it is unreachable, one caller at a time tries it and the others are
 * refused at once, so that they do not use up the threads that the solver needs.
 */
final class CircuitBreaker {
    private static final Logger LOG = LoggerFactory.getLogger(CircuitBreaker.class);
    private static final long BETWEEN_LOG_LINES = Duration.ofMinutes(1).toMillis();

    private final ReentrantLock trying = new ReentrantLock();
    private final AtomicLong logged = new AtomicLong();
    private volatile boolean unreachable;

    <T> T call(Supplier<T> work) {
        if (!unreachable) {
            return attempt(work);
        }
        if (!trying.tryLock()) {
            throw DatabaseOutageException.stillUnreachable();
        }
        try {
            T value = attempt(work);
            unreachable = false;
            return value;
        } finally {
            trying.unlock();
        }
    }

    boolean unreachable() {
        return unreachable;
    }

    private <T> T attempt(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException failure) {
            DatabaseOutageException outage =
                    DatabaseOutageException.behind(failure).orElseThrow(() -> failure);
            if (outage.getCause() != null) {
                unreachable = outage.unreachable();
                log(outage);
            }
            throw outage;
        }
    }

    private void log(DatabaseOutageException outage) {
        long now = System.currentTimeMillis();
        long last = logged.get();
        if (now - last > BETWEEN_LOG_LINES && logged.compareAndSet(last, now)) {
            LOG.error(
                    "{} {}",
                    outage.unreachable()
                            ? "The server cannot reach its database just now."
                            : "The server cannot store anything just now. Its disk may be full.",
                    String.valueOf(outage.getCause()));
        }
    }
}
