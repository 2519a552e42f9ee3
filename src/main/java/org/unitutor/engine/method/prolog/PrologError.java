package org.unitutor.engine.method.prolog;

import org.unitutor.engine.display.Message;

/** An error while a program runs. As in any Prolog, it ends the whole search. */
final class PrologError extends RuntimeException {
    private final Message reason;

    PrologError(Message reason) {
        super(reason.key(), null, false, false);
        this.reason = reason;
    }

    Message reason() {
        return reason;
    }
}
