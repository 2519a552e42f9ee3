package org.unitutor.engine.derivation;

import java.util.Optional;
import org.unitutor.engine.display.Message;

/** One application of a rule: a row of a trace. It has either a state {@code after} it or a {@code failure}. */
public record Step<S, F>(
        S before, Move<S, F> move, Message action, Message reason, Optional<S> after, Optional<Failure> failure) {
    public String rule() {
        return move.rule().name();
    }

    public F focus() {
        return move.focus();
    }
}
