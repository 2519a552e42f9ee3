package org.unitutor.exercise;

import java.util.List;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;

/** One thing that the student fills in. */
public record Input(String name, Message label, Type type, List<Option> options) {
    public enum Type {
        /** A term or a substitution. */
        FORMULA,
        /** Sentences. */
        PROSE,
        /** One of the options. */
        ONE,
        /** Any of the options. */
        MANY
    }

    public record Option(String value, Formula label) {}

    /** The name of the input in questions that have only one. */
    public static final String ANSWER = "answer";

    public static Input formula(String name, Message label) {
        return new Input(name, label, Type.FORMULA, List.of());
    }

    public static Input answer() {
        return answer(Type.FORMULA, List.of());
    }

    public static Input answer(Type type, List<Option> options) {
        return new Input(ANSWER, Message.of("input.answer"), type, options);
    }
}
