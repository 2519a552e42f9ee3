package org.unitutor.engine.workbench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Evidence;

/** Something to work out, which has one right result. */
public interface Calculation {
    /**
     * A student's result as it was read, whether it is right, and if not, what would explain it.
     *
     * @param flaw what is wrong at the place that is marked in {@code readAs}
     */
    record Checked(Formula readAs, boolean right, Optional<Diagnosis> diagnosis, Optional<Message> flaw) {
        public Checked(Formula readAs, boolean right, Optional<Diagnosis> diagnosis) {
            this(readAs, right, diagnosis, Optional.empty());
        }
    }

    Notation notation();

    /** Choices made in reading what is given. */
    List<Message> notes();

    /** What is given, as it was read, by ids. */
    Map<String, Formula> givens();

    /** The result, and how it comes about. */
    Evidence worked();

    Checked check(String field, String answer);

    /** How an answer is read, with no sign of whether it is right. */
    default AnswerReading reading(String field, String answer) {
        return AnswerReading.of(check(field, answer).readAs());
    }

    /** Blanks a leading "tσ =" or "σ • τ =", which is how the pages label a result. */
    static String unlabelled(String answer) {
        Matcher label = Pattern.compile("\\s*+(?:t ?σ|σ ?[•.*]? ?τ) ?=").matcher(answer);
        return label.lookingAt() ? " ".repeat(label.end()) + answer.substring(label.end()) : answer;
    }
}
