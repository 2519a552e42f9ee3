package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.QuestionSpec;

/** The current version of a published question. {@code id} is the database's, and the author's is {@link #name}. */
public record StoredQuestion(String id, int place, int version, QuestionSpec spec, boolean fullCredit) {
    /** A question of a draft. */
    StoredQuestion(int place, QuestionSpec spec) {
        this("", place, 0, spec, false);
    }

    public String name() {
        return requireNonNull(spec.id());
    }

    /** What students see it called: its id if that is a number such as 3a, and otherwise its place in the set. */
    public Message title() {
        return Message.of("question.title", Character.isDigit(name().charAt(0)) ? name() : place + 1);
    }

    /** What these questions are worth in all. */
    public static double points(List<StoredQuestion> questions) {
        return Math.round(100
                        * questions.stream()
                                .mapToDouble(question -> question.spec.worth())
                                .sum())
                / 100.0;
    }
}
