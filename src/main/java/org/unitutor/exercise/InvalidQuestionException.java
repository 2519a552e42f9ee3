package org.unitutor.exercise;

import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Fault;

/** A question that cannot be asked, with the key that is at fault. */
public final class InvalidQuestionException extends IllegalArgumentException {
    private final String key;
    private final Message reason;

    public InvalidQuestionException(Fault fault) {
        this(
                fault.field().startsWith("hole") ? "filling" : fault.field(),
                Message.of("file.unreadable", fault.field(), fault.column(), fault.message(), fault.mend()));
    }

    public InvalidQuestionException(String key, Message reason) {
        super(key + ": " + reason.key());
        this.key = key;
        this.reason = reason;
    }

    public String key() {
        return key;
    }

    public Message reason() {
        return reason;
    }
}
