package org.unitutor.exercise;

import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Fault;

/** A question that cannot be asked, with the key that is at fault. */
public final class InvalidQuestionException extends IllegalArgumentException {
    private final String key;
    private final Formula reason;

    public InvalidQuestionException(String key, String reason) {
        this(key, Formula.text(reason), reason);
    }

    public InvalidQuestionException(Fault fault) {
        this(
                fault.field().startsWith("hole") ? "filling" : fault.field(),
                Message.of("file.unreadable", fault.field(), fault.column(), fault.message(), fault.mend()),
                "“%s” cannot be read at line %d, column %d".formatted(fault.field(), fault.line(), fault.column()));
    }

    private InvalidQuestionException(String key, Formula reason, String message) {
        super(message);
        this.key = key;
        this.reason = reason;
    }

    public String key() {
        return key;
    }

    public Formula reason() {
        return reason;
    }
}
