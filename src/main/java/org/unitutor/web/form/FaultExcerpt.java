package org.unitutor.web.form;

import org.unitutor.engine.notation.Fault;

/** The line of the user's text in which a fault lies, cut round the character at fault. */
public record FaultExcerpt(Fault fault, String before, String at, String after) {
    private static final int REACH = 32;

    public static FaultExcerpt of(Fault fault, String text) {
        int[] line = text.lines()
                .skip(fault.line() - 1)
                .findFirst()
                .orElse("")
                .codePoints()
                .toArray();
        int at = Math.min(fault.column() - 1, line.length);
        int from = Math.max(0, at - REACH);
        int next = Math.min(at + 1, line.length);
        int to = Math.min(next + REACH, line.length);
        return new FaultExcerpt(
                fault,
                (from > 0 ? "…" : "") + new String(line, from, at - from),
                at < line.length ? new String(line, at, 1) : " ",
                new String(line, next, to - next) + (to < line.length ? "…" : ""));
    }

    /** Whether there is no text to point into. */
    public boolean blank() {
        return (before + at + after).isBlank();
    }
}
