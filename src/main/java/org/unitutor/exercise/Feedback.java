package org.unitutor.exercise;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Judgement;

/**
 * What a response is told.
 *
 * @param readAs how typed text was understood
 */
public record Feedback(
        Grade grade, Message message, Optional<Formula> readAs, List<Message> notes, Optional<Evidence> evidence) {
    public enum Grade {
        RIGHT,
        WRONG
    }

    static Feedback of(Judgement judgement) {
        return new Feedback(
                judgement.correct() ? Grade.RIGHT : Grade.WRONG,
                judgement.message(),
                Optional.of(judgement.readAs()),
                judgement.notes(),
                Optional.of(judgement.evidence()));
    }
}
