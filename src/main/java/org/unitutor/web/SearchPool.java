package org.unitutor.web;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;
import org.unitutor.engine.derivation.Lane;
import org.unitutor.engine.display.Message;
import org.unitutor.web.error.RefusalException;

/** Lets only a few long searches run at once, and a few more wait. Solving and checking each have a pool of their own. */
final class SearchPool implements Lane {
    /** What one search may hold, with space for the rest of the application. */
    private static final long HEAP_FOR_EACH = 200L << 20;

    /** How many searches' time one may wait. */
    private static final int PATIENCE = 4;

    private record Permits(Semaphore running, Semaphore admitted) {}

    private final Map<Work, Permits> pools = new EnumMap<>(Work.class);
    private final Duration searchTime;

    /** With a {@code size} of 0, it follows from the processors and the heap. */
    SearchPool(int size, int queue, Duration searchTime) {
        Runtime machine = Runtime.getRuntime();
        int running = size > 0
                ? size
                : (int) Math.max(1, Math.min(machine.availableProcessors() / 2, machine.maxMemory() / HEAP_FOR_EACH));
        for (Work work : Work.values()) {
            pools.put(work, new Permits(new Semaphore(running, true), new Semaphore(running + queue)));
        }
        this.searchTime = searchTime;
    }

    @Override
    public Runnable enter(Work work) {
        Permits pool = requireNonNull(pools.get(work));
        if (pool.admitted.tryAcquire()) {
            if (awaitTurn(pool.running)) {
                return () -> {
                    pool.running.release();
                    pool.admitted.release();
                };
            }
            pool.admitted.release();
        }
        throw RefusalException.of(HttpStatus.TOO_MANY_REQUESTS, Message.of("limit.searches"))
                .header("Retry-After", Long.toString(Math.max(1, searchTime.toSeconds())));
    }

    private boolean awaitTurn(Semaphore running) {
        try {
            return running.tryAcquire(PATIENCE * searchTime.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
