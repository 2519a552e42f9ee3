package org.unitutor.engine.notation;

import java.util.List;
import java.util.OptionalInt;
import org.unitutor.engine.display.Message;

/**
 * Why a text was refused. It is never a verdict on an answer.
 *
 * @param field the part of the request that holds the text
 * @param line counted from 1
 * @param column counted from 1, in code points
 * @param mend what the writer probably meant to do
 * @param alternatives problems that can be read, and that the writer may have meant
 * @param move which of a derivation's moves holds the text, counted from 0, if one does
 */
public record Fault(
        String field,
        int line,
        int column,
        Message message,
        Message mend,
        List<Alternative> alternatives,
        OptionalInt move) {
    public Fault(String field, int line, int column, Message message, Message mend, List<Alternative> alternatives) {
        this(field, line, column, message, mend, alternatives, OptionalInt.empty());
    }

    public Fault(String field, int line, int column, Message message, Message mend) {
        this(field, line, column, message, mend, List.of());
    }

    public Fault inMove(int index) {
        return new Fault(field, line, column, message, mend, alternatives, OptionalInt.of(index));
    }

    /** The same fault, in the field {@code p} if it was in {@code moves[2].p}. */
    public Fault inLastPart() {
        return new Fault(field.substring(field.lastIndexOf('.') + 1), line, column, message, mend, alternatives);
    }

    public Fault offering(List<Alternative> others) {
        return new Fault(field, line, column, message, mend, others, move);
    }
}
