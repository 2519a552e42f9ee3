package org.unitutor.exercise;

import java.util.List;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;

/** One thing that the student fills in. */
public record InputField(String name, Message label, InputType type, List<InputOption> options) {
    public enum InputType {
        /** A term or a substitution. */
        FORMULA,
        /** Sentences. */
        PROSE,
        /** One of the options. */
        ONE,
        /** Any of the options. */
        MANY
    }

    public record InputOption(String value, Formula label) {}

    /** The name of the input in questions that have only one. */
    public static final String ANSWER = "answer";

    public static InputField formula(String name, Message label) {
        return new InputField(name, label, InputType.FORMULA, List.of());
    }

    public static InputField answer() {
        return answer(InputType.FORMULA, List.of());
    }

    public static InputField answer(InputType type, List<InputOption> options) {
        return new InputField(ANSWER, Message.of("input.answer"), type, options);
    }
}
