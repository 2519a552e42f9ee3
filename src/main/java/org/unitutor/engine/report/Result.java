package org.unitutor.engine.report;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Failure;

/**
 * What solving a problem came to.
 *
 * @param complete the solutions cover all there are
 * @param failure why there is no solution, when that is certain
 */
public record Result(
        Reading reading, List<Solution> solutions, boolean complete, Optional<Failure> failure, Trace trace) {
    public enum Outcome {
        SOLVED,
        UNSOLVABLE,
        UNKNOWN
    }

    public Outcome outcome() {
        if (failure.isPresent()) {
            return Outcome.UNSOLVABLE;
        }
        return solutions.isEmpty() ? Outcome.UNKNOWN : Outcome.SOLVED;
    }
}
