package org.unitutor.bench;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** Prints figures as Markdown tables. */
final class Tables {
    private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private Tables() {}

    static void heading(String... cells) {
        OUT.println();
        row(cells);
        OUT.println("|" + "---|".repeat(cells.length));
    }

    static void row(String... cells) {
        OUT.println("| " + String.join(" | ", cells) + " |");
    }

    static double median(double[] values) {
        return percentile(values, 50);
    }

    static double percentile(double[] values, int rank) {
        Arrays.sort(values);
        return values[Math.min(values.length - 1, values.length * rank / 100)];
    }

    static String millis(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.2f ms" : "%,.0f ms", value);
    }

    static String ratio(double value) {
        return String.format(Locale.ROOT, value < 1 ? "%.2f" : "%.1f", value);
    }

    static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }

    static String percent(double share) {
        return whole(100 * share) + "%";
    }
}
