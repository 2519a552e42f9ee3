package org.unitutor.engine.term;

import java.util.function.ToLongFunction;

/** Arithmetic on printed lengths, which can be exponential and so must not overflow. */
public final class Lengths {
    /** Stands for every length that is too large to matter. */
    public static final long HUGE = 1L << 50;

    /** What commas, spaces and brackets add to each name. */
    static final int PUNCTUATION = 3;

    private Lengths() {}

    public static long add(long first, long second) {
        return Math.min(HUGE, first + second);
    }

    public static <T> long sum(Iterable<? extends T> items, ToLongFunction<T> length) {
        long total = 0;
        for (T item : items) {
            total = add(total, length.applyAsLong(item));
        }
        return total;
    }
}
