package org.unitutor.render;

import java.math.BigDecimal;

/** Writes scores and points. */
public final class Decimals {
    private Decimals() {}

    /** With at most two decimals, and none that are zero. */
    public static String format(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
