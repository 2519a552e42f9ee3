package org.unitutor.exercise.spec;

import org.unitutor.engine.display.Message;

/** A value that its key cannot take. The parser that throws it does not know the key. */
public final class InvalidValueException extends IllegalArgumentException {
    private final Message predicate;

    /** {@code predicate} completes a sentence that starts with the key. */
    public InvalidValueException(Message predicate) {
        super(predicate.key());
        this.predicate = predicate;
    }

    /** The whole sentence. */
    public Message about(String key) {
        return Message.of("file.bad-value", key, predicate);
    }
}
