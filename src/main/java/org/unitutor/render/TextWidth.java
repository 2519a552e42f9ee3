package org.unitutor.render;

/** Estimates how wide a text is. The viewer picks the font, so the estimate errs on the wide side. */
public final class TextWidth {
    private TextWidth() {}

    public static double ems(String text) {
        double ems = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            ems += ems(text.codePointAt(at));
        }
        return ems;
    }

    private static double ems(int c) {
        if (" .,:;'|!iljtf()[]".indexOf(c) >= 0) {
            return 0.37;
        }
        if (c >= '₀' && c <= '₉') {
            return 0.42;
        }
        if (c >= 0x2E80) {
            return 1.1;
        }
        return c > 0x2000 || "mwMW+=<>#".indexOf(c) >= 0 ? 0.92 : Character.isUpperCase(c) ? 0.76 : 0.62;
    }
}
