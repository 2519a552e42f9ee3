package org.unitutor.engine.report;

import java.util.Locale;

/** The names by which constants are known outside Java: {@code NOT_A_UNIFIER} is {@code not-a-unifier}. */
public final class Ids {
    private Ids() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
