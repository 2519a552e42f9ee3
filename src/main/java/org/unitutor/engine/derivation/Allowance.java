package org.unitutor.engine.derivation;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The time that one request may spend. Every loop that could run long counts its turns here. Work starts at once, and
 * joins its lane only when it proves costly; the wait is not held against it.
 */
public final class Allowance implements AutoCloseable {
    /** Some hundredths of a second. */
    public static final long CHEAP = 150_000;

    private static final long BETWEEN_LOOKS = 2_000;

    private final Lane lane;
    private final Lane.Work work;
    private long deadline;
    private long spent;
    private long nextLook = BETWEEN_LOOKS;
    private long ceiling = Long.MAX_VALUE;
    private @Nullable Runnable turn;

    public Allowance(Duration time, Lane lane, Lane.Work work) {
        this.lane = lane;
        this.work = work;
        deadline = System.nanoTime() + time.toNanos();
    }

    /**
     * Counts this many small operations.
     *
     * @throws BudgetExceededException if that is too many
     */
    public void spend(long operations) {
        spent += operations;
        if (spent > nextLook) {
            look();
        }
        if (spent > ceiling) {
            throw BudgetExceededException.BRANCH;
        }
    }

    private void look() {
        if (turn == null && spent > CHEAP) {
            long arrived = System.nanoTime();
            turn = lane.enter(work);
            deadline += System.nanoTime() - arrived;
        }
        if (System.nanoTime() - deadline > 0) {
            throw BudgetExceededException.TIME;
        }
        nextLook = spent + BETWEEN_LOOKS;
    }

    /** The value, unless it takes more operations than this, or is given up. */
    public <T> Optional<T> within(long operations, Supplier<T> value) {
        long outer = ceiling;
        ceiling = operations < outer - spent ? spent + operations : outer;
        try {
            return Optional.of(value.get());
        } catch (BudgetExceededException exceeded) {
            if (exceeded.total()) {
                throw exceeded;
            }
            return Optional.empty();
        } finally {
            ceiling = outer;
        }
    }

    /** Runs a job that copes with running out of time, and keeps half of what is left from it. */
    public <T> T withHalfTheTime(Supplier<T> job) {
        long kept = Math.max(0, deadline - System.nanoTime()) / 2;
        deadline -= kept;
        try {
            return job.get();
        } finally {
            deadline += kept;
        }
    }

    @Override
    public void close() {
        if (turn != null) {
            turn.run();
            turn = () -> {};
        }
    }
}
