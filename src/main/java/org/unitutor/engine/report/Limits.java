package org.unitutor.engine.report;

import java.time.Duration;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.notation.TextLimits;

/**
 * How much the engine takes on.
 *
 * @param text what one text may hold
 * @param trace what one trace may use
 * @param solutionLength the longest solved form to print, in characters
 */
public record Limits(TextLimits text, Budget trace, long solutionLength) {
    public static final Limits DEFAULT =
            new Limits(TextLimits.DEFAULT, new Budget(2_000, 4L << 20, Duration.ofSeconds(5)), 4L << 20);

    /** These limits, with at most this many characters for a trace and for a solved form. */
    public Limits printing(long length) {
        return new Limits(
                text,
                new Budget(trace.steps(), Math.min(length, trace.length()), trace.time()),
                Math.min(length, solutionLength));
    }
}
