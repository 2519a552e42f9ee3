package org.unitutor.bench;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The benchmark's problems, in Prolog's syntax. Each is one equation. */
public enum Family {
    /** Its solved form is exponential, and an occurs check at each binding makes it quadratic even on a graph. */
    DOUBLING,
    /** Each variable is bound to the next. */
    CHAIN,
    /** Many arguments that have nothing to do with each other. */
    WIDE;

    public String problem(int n) {
        return switch (this) {
            case DOUBLING ->
                "h(%s, %s, X%d) = h(%s, %s, Y%d)"
                        .formatted(
                                each(n, i -> "X" + i),
                                each(n, i -> "Y" + i),
                                n,
                                each(n, i -> twice("X", i - 1)),
                                each(n, i -> twice("Y", i - 1)),
                                n);
            case CHAIN -> "h(%s) = h(%s, a)".formatted(each(n, i -> "X" + i), each(n - 1, i -> "X" + (i + 1)));
            case WIDE ->
                "h(%s) = h(%s)".formatted(each(n, i -> "g(X" + i + ", b)"), each(n, i -> "g(a" + i + ", Y" + i + ")"));
        };
    }

    private static String twice(String stem, int index) {
        return "f(" + stem + index + ", " + stem + index + ")";
    }

    private static String each(int n, IntFunction<String> argument) {
        return IntStream.rangeClosed(1, n).mapToObj(argument).collect(Collectors.joining(", "));
    }
}
