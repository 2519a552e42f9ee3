package org.unitutor.exercise;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

/**
 * A question as its author writes it.
 *
 * @param prompt Markdown
 * @param explanation Markdown, shown with the worked answer and after a right one
 */
public record QuestionSpec(
        String id,
        @Nullable String prompt,
        String problem,
        @Nullable String notation,
        @Nullable String explanation) {
    public Question question(Tutor tutor) {
        Notation read = notation == null ? null : Notation.valueOf(notation.toUpperCase(Locale.ROOT));
        return new SolveQuestion(
                tutor, new Query(Query.DEFAULT_METHOD, new ProblemText(problem, read, "")), Marking.DEFAULT);
    }

    static RuntimeException faulty(Fault fault) {
        return new IllegalArgumentException("A question cannot be read: " + fault);
    }
}
