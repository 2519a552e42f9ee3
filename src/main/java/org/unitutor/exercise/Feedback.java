package org.unitutor.exercise;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Verdict;

/**
 * What a response is told.
 *
 * @param verdict the engine's verdict where it has one, and otherwise correct, incorrect or unfinished
 * @param credit the share of the points that it earns
 * @param readAs how typed text was understood
 * @param details further sentences, such as the reason for each statement that was judged wrongly
 */
public record Feedback(
        Grade grade,
        String verdict,
        double credit,
        Message message,
        Optional<Formula> readAs,
        Optional<Evidence> evidence,
        Optional<Diagnosis> diagnosis,
        List<Message> details,
        List<Message> notes) {
    /** The verdict on an answer that only a person can mark. */
    public static final String UNMARKED = "unmarked";

    public enum Grade {
        RIGHT,
        WRONG,
        /** Only a person can mark it, or it is not finished. */
        OPEN;

        static Grade of(boolean right) {
            return right ? RIGHT : WRONG;
        }
    }

    public static Feedback of(Grade grade, Message message, List<Message> details) {
        String verdict = switch (grade) {
            case RIGHT -> "correct";
            case WRONG -> "incorrect";
            case OPEN -> "unfinished";
        };
        return new Feedback(
                grade,
                verdict,
                grade == Grade.RIGHT ? 1 : 0,
                message,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                details,
                List.of());
    }

    public static Feedback of(boolean right, List<Message> details) {
        return of(Grade.of(right), Message.of(right ? "feedback.right" : "feedback.wrong"), details);
    }

    public static Feedback of(boolean right, Message message, Judgement judgement) {
        boolean open = judgement.verdict() == Verdict.UNDECIDED;
        String verdict = right == judgement.correct() ? Ids.of(judgement.verdict()) : right ? "correct" : "incorrect";
        return new Feedback(
                open ? Grade.OPEN : Grade.of(right),
                verdict,
                right ? 1 : 0,
                message,
                Optional.of(judgement.readAs()),
                Optional.of(judgement.evidence()),
                judgement.diagnosis(),
                List.of(),
                judgement.notes());
    }

    /** For a response whose verdict is withheld. */
    public static Feedback stored(Optional<Formula> readAs, List<Message> notes) {
        return new Feedback(
                Grade.OPEN,
                "stored",
                0,
                Message.of("feedback.stored"),
                readAs,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                notes);
    }

    public static Feedback stored(AnswerReading reading) {
        return stored(Optional.of(reading.readAs()), reading.notes());
    }

    /** What to say about the last move. It is right only once the derivation has ended. */
    public static Feedback onLastMove(Progress progress) {
        MoveReport last =
                progress.moves().stream().reduce((earlier, later) -> later).orElse(null);
        if (last != null && !last.accepted() && !progress.done()) {
            // A named mistake says why the rule does not apply, so the rule's own condition would say it twice.
            Message said = (last.verdict() == MoveReport.Kind.RULE_DOES_NOT_APPLY
                            && last.diagnosis().isPresent())
                    ? Message.of(
                            "feedback.rule-does-not-apply",
                            last.message().args().get(0))
                    : last.message();
            return of(Grade.WRONG, said, List.of())
                    .with(Optional.empty(), last.diagnosis())
                    .earning(Ids.of(last.verdict()), 0);
        }
        if (progress.stuck()) {
            return of(Grade.OPEN, Message.of("feedback.dead-end"), List.of());
        }
        return progress.done()
                ? of(Grade.RIGHT, Message.of("feedback.derived"), List.of())
                : of(Grade.OPEN, last == null ? Message.of("feedback.unfinished") : last.message(), List.of());
    }

    public Feedback with(Optional<Formula> read, Optional<Diagnosis> mistake) {
        return new Feedback(grade, verdict, credit, message, read, evidence, mistake, details, notes);
    }

    public Feedback with(Evidence grounds) {
        return new Feedback(grade, verdict, credit, message, readAs, Optional.of(grounds), diagnosis, details, notes);
    }

    public Feedback earning(String id, double share) {
        return new Feedback(grade, id, share, message, readAs, evidence, diagnosis, details, notes);
    }

    /**
     * Without what would give the answer away: a witness that has the mgu's shape, explanations, a model answer, and whether
     * others would succeed where these bindings fail.
     */
    public Feedback withoutSpoilers() {
        if (grade == Grade.RIGHT) {
            return this;
        }
        Message said = verdict.equals(UNMARKED) ? Message.of("feedback.handed-in") : message;
        return FailedBindings.alikeOnAnyProblem(new Feedback(
                grade,
                verdict,
                credit,
                said,
                readAs,
                evidence.map(shown -> shown.without("witness")),
                diagnosis,
                List.of(),
                notes));
    }

    /** Whether only a person can mark it. */
    public boolean unmarked() {
        return verdict.equals(UNMARKED) || verdict.equals(Ids.of(Verdict.UNDECIDED));
    }

    public @Nullable String mistake() {
        return diagnosis.map(found -> Ids.of(found.mistake())).orElse(null);
    }

    /** What a page shows of the grounds for the verdict. */
    public ShownGrounds grounds() {
        return ShownGrounds.of(this);
    }

    public List<Message> sentences() {
        return Stream.of(Stream.of(message), diagnosis.map(Diagnosis::message).stream(), details.stream())
                .flatMap(part -> part)
                .toList();
    }
}
