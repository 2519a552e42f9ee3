package org.unitutor;

import java.util.List;
import java.util.stream.IntStream;

/** Chooses how much a test tries: a little by default, and everything where the variable {@code CI} is set. */
public final class Sample {
    private Sample() {}

    public static boolean isFull() {
        return System.getenv("CI") != null;
    }

    /** The number of seeds or repetitions, or a bound that depends on that number. */
    public static int size(int quick, int full) {
        return isFull() ? full : quick;
    }

    /** All the items, or by default this many of them, evenly spaced from the first. */
    public static <T> List<T> of(int quick, List<T> items) {
        int count = Math.min(size(quick, items.size()), items.size());
        return IntStream.range(0, count)
                .mapToObj(i -> items.get(i * items.size() / count))
                .toList();
    }
}
