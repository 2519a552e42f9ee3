package org.unitutor.engine.display;

import java.util.Arrays;
import java.util.List;

/** A sentence for the reader: a key in the message files, and what goes in its places {0}, {1} and so on. */
public record Message(String key, List<Formula> args) implements Formula {
    /** Each argument is a formula, or else is shown as plain text. */
    public static Message of(String key, Object... args) {
        return new Message(
                key,
                Arrays.stream(args)
                        .map(arg -> arg instanceof Formula formula ? formula : Formula.text(arg.toString()))
                        .toList());
    }

    @Override
    public void write(Pen pen) {
        pen.sentence(this);
    }
}
