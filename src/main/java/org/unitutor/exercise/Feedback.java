package org.unitutor.exercise;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Judgement;

/**
 * What a response is told.
 *
 * @param readAs how typed text was understood
 * @param details further sentences, such as the reason for each statement that was judged wrongly
 */
public record Feedback(
        Grade grade,
        Message message,
        Optional<Formula> readAs,
        Optional<Evidence> evidence,
        Optional<Diagnosis> diagnosis,
        List<Message> details,
        List<Message> notes) {
    public enum Grade {
        RIGHT,
        WRONG,
        /** Only a person can mark it, or it is not finished. */
        OPEN;

        static Grade of(boolean right) {
            return right ? RIGHT : WRONG;
        }
    }

    static Feedback of(Grade grade, Message message, List<Message> details) {
        return new Feedback(grade, message, Optional.empty(), Optional.empty(), Optional.empty(), details, List.of());
    }

    static Feedback of(boolean right, List<Message> details) {
        return of(Grade.of(right), Message.of(right ? "feedback.right" : "feedback.wrong"), details);
    }

    static Feedback of(boolean right, Message message, Judgement judgement) {
        return new Feedback(
                Grade.of(right),
                message,
                Optional.of(judgement.readAs()),
                Optional.of(judgement.evidence()),
                judgement.diagnosis(),
                List.of(),
                judgement.notes());
    }

    /** For a judgement that is about something else than whether the student is right. */
    static Feedback because(boolean right, Judgement judgement) {
        return of(
                right,
                Message.of(right ? "feedback.right-because" : "feedback.wrong-because", judgement.message()),
                judgement);
    }

    Feedback with(Optional<Formula> read, Optional<Diagnosis> mistake) {
        return new Feedback(grade, message, read, evidence, mistake, details, notes);
    }
}
