package org.unitutor.engine.derivation;

import java.time.Duration;

/** Where costly work waits for its turn, so that it cannot crowd out cheap work. */
@FunctionalInterface
public interface Lane {
    /** Nobody ever waits. */
    Lane OPEN = work -> () -> {};

    /** Each kind queues apart, so no number of searches holds up a check. */
    enum Work {
        SOLVING,
        CHECKING
    }

    /** Waits for a turn, and gives what ends it. */
    Runnable enter(Work work);

    /** This lane, for many pieces of work. Once the time has passed, those that prove costly are cut off. */
    default Lane openFor(Duration time) {
        long opened = System.nanoTime();
        return work -> {
            if (System.nanoTime() - opened > time.toNanos()) {
                throw BudgetExceededException.TIME;
            }
            return enter(work);
        };
    }
}
