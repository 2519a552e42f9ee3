package org.unitutor.engine.derivation;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** A rule and the place to apply it. */
public record Move<S, F>(Rule<S, F> rule, F focus) {
    /** The steps that this move gives from a state, one for each alternative, and none if the rule refuses. */
    public Iterator<Step<S, F>> steps(S state) {
        Effect<S> effect = rule.apply(state, focus);
        if (effect instanceof Effect.Next<S> next) {
            return Lazy.map(
                            next.successors(),
                            to -> new Step<>(
                                    state, this, to.action(), to.reason(), Optional.of(to.state()), Optional.empty()))
                    .iterator();
        }
        if (effect instanceof Effect.Failed<S> failed) {
            Failure failure = failed.failure();
            return List.of(new Step<S, F>(
                            state, this, failed.action(), failure.message(), Optional.empty(), Optional.of(failure)))
                    .iterator();
        }
        return Collections.emptyIterator();
    }

    public Optional<Step<S, F>> first(S state) {
        Iterator<Step<S, F>> steps = steps(state);
        return steps.hasNext() ? Optional.of(steps.next()) : Optional.empty();
    }
}
