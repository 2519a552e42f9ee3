package org.unitutor.engine.trace;

import java.util.Optional;
import org.unitutor.engine.derivation.Step;

/**
 * What the cells of one row are made from.
 *
 * @param previous the step whose changes are to be marked in the state that this one starts from
 * @param marked false where marks on the changes would point to a planted error
 */
public record TableRow<S, F>(Step<S, F> step, Optional<Step<S, F>> previous, boolean marked) {
    public S before() {
        return step.before();
    }

    /** The state after the step, or the one that it fails in. */
    public S after() {
        return step.after().orElse(step.before());
    }

    /** The state against which the changes in {@link #after} are marked. */
    public S baseline() {
        return marked ? before() : after();
    }
}
