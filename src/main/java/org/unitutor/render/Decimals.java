package org.unitutor.render;

import java.math.BigDecimal;
import java.util.Locale;

/** Writes scores, points and counts. */
public final class Decimals {
    private Decimals() {}

    /** With at most two decimals, and none that are zero. */
    public static String format(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** With commas between the thousands. */
    public static String grouped(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
