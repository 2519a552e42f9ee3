package org.unitutor.engine.report;

import java.time.Duration;
import java.util.function.Function;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Lane;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.Unreadable;

/**
 * How much the engine takes on.
 *
 * @param text what one text may hold
 * @param trace what one trace may use. Its time is also that of one search
 * @param solutionLength the longest solved form to print, in characters
 * @param lane where costly searches wait
 */
public record Limits(TextLimits text, Budget trace, long solutionLength, Lane lane) {
    public static final Limits DEFAULT =
            new Limits(TextLimits.DEFAULT, new Budget(2_000, 4L << 20, Duration.ofSeconds(5)), 4L << 20, Lane.OPEN);

    /** How many searches' time a batch or a problem set has for its costly searches. */
    private static final int SHARED_SEARCHES = 4;

    /** How many times longer a text may become when it is said again in another form. */
    private static final int MOST_GROWTH = 8;

    /** The most characters to print for something that only says again what a text of this length has said. */
    public long repeating(long length) {
        return Math.max(solutionLength, MOST_GROWTH * length);
    }

    /** These limits, with at most this many characters for a trace and for a solved form. */
    public Limits printing(long length) {
        return new Limits(
                text,
                new Budget(trace.steps(), Math.min(length, trace.length()), trace.time()),
                Math.min(length, solutionLength),
                lane);
    }

    /** These limits, for the many problems of one request, which start now. */
    public Limits shared() {
        return new Limits(text, trace, solutionLength, lane.openFor(trace.time().multipliedBy(SHARED_SEARCHES)));
    }

    public <T> T spending(Lane.Work work, Function<Allowance, T> job) {
        try (Allowance allowance = new Allowance(trace.time(), lane, work)) {
            return job.apply(allowance);
        }
    }

    /**
     * Runs a job that has no way to say "unknown".
     *
     * @throws Unreadable in this field, if the job runs out of budget
     */
    public <T> T settling(String field, Function<Allowance, T> job) {
        try {
            return spending(Lane.Work.CHECKING, job);
        } catch (BudgetExceededException outOfBudget) {
            throw Unreadable.of(field, "too-hard");
        }
    }
}
