package org.unitutor.storage;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns the database's failures into {@link Outage}s. While it is away, one caller at a time tries it and the others are
 * refused at once, so that they do not use up the threads that the solver needs.
 */
final class Breaker {
    private static final Logger LOG = LoggerFactory.getLogger(Breaker.class);
    private static final long BETWEEN_LOG_LINES = Duration.ofMinutes(1).toMillis();

    private final ReentrantLock trying = new ReentrantLock();
    private final AtomicLong logged = new AtomicLong();
    private volatile boolean away;

    <T> T call(Supplier<T> work) {
        if (!away) {
            return attempt(work);
        }
        if (!trying.tryLock()) {
            throw Outage.stillAway();
        }
        try {
            T value = attempt(work);
            away = false;
            return value;
        } finally {
            trying.unlock();
        }
    }

    boolean away() {
        return away;
    }

    private <T> T attempt(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException failure) {
            Outage outage = Outage.behind(failure).orElseThrow(() -> failure);
            if (outage.getCause() != null) {
                away = outage.away();
                log(outage);
            }
            throw outage;
        }
    }

    private void log(Outage outage) {
        long now = System.currentTimeMillis();
        long last = logged.get();
        if (now - last > BETWEEN_LOG_LINES && logged.compareAndSet(last, now)) {
            LOG.error("{} {}", outage.getMessage(), String.valueOf(outage.getCause()));
        }
    }
}
