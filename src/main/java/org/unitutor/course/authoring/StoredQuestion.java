package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.spec.QuestionSpec;

/** The current version of a published question. {@code id} is the database's, and the author's is {@link #name}. */
public record StoredQuestion(String id, int place, int version, QuestionSpec spec, boolean fullCredit) {
    /** A question of a text that need not be published. */
    static StoredQuestion in(ProblemSetFile file, QuestionSpec spec) {
        return new StoredQuestion("", file.place(requireNonNull(spec.id()), 1), 0, spec, false);
    }

    public String name() {
        return requireNonNull(spec.id());
    }

    /** A question is numbered by its place in the set, whatever its id. */
    public Message title() {
        return Message.of("question.title", Integer.toString(place + 1));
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
