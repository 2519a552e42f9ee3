package org.unitutor.exercise.kind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Prose;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.AnswerMeaning;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.NoUnifierButton;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/**
 * Give an mgu, or say that there is none.
 *
 * @param ifNoUnifier what the author says to a student who wrongly answers "no unifier"
 */
public record SolveQuestion(DerivationTask task, Marking marking, Optional<Prose> ifNoUnifier) implements Question {
    /** The largest set that a student can be asked to write out. */
    public static final int MOST_UNIFIERS = 100;

    @Override
    public QuestionContent content() {
        MethodCard card = card();
        Reading reading = task.reading();
        String syntactic = marking.needsReason() ? "solve-or-explain" : "solve";
        QuestionContent content = QuestionContent.of(
                        card.has(Trait.SYNTACTIC) ? syntactic : "solve-" + card.id(),
                        reading.givens(),
                        InputField.answer())
                .offering(NoUnifierButton.of(card));
        return card.derives() && reading.derivable() ? content.derivable(task) : content;
    }

    private MethodCard card() {
        return Tutor.card(task.query().method());
    }

    @Override
    public Optional<AnswerReading> reading(String input, String text) {
        return read(text).map(judgement -> new AnswerReading(judgement.readAs(), judgement.notes()));
    }

    private Optional<Judgement> read(String text) {
        return task.tutor().check(task.query(), text, marking.forReading()).done();
    }

    @Override
    public StudentResponse response(StudentResponse form) {
        return StudentResponse.of(
                Map.of(InputField.ANSWER, NoUnifierButton.of(card()).answer(form, this::lacksReason)));
    }

    private boolean lacksReason(String text) {
        return read(text)
                .map(Judgement::readAs)
                .filter(List.of(Message.of("read-as.no-unifier"), Message.of("read-as.no-type"))::contains)
                .isPresent();
    }

    @Override
    public Reply<Feedback> receive(StudentResponse response) {
        return task.tutor()
                .check(task.query(), response(response).text(InputField.ANSWER), marking.forReceiving())
                .map(read -> Feedback.stored(Optional.of(read.readAs()), read.notes()));
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return task.tutor()
                .check(task.query(), response(response).text(InputField.ANSWER), marking)
                .map(this::feedback);
    }

    private Feedback feedback(Judgement judgement) {
        Feedback feedback = Feedback.of(judgement.correct(), judgement.message(), judgement);
        return ifNoUnifier
                .filter(any -> judgement.verdict() == Verdict.HAS_UNIFIER)
                .map(remark ->
                        feedback.with(feedback.readAs(), Optional.empty()).with(Evidence.of("evidence.remark", remark)))
                .orElse(feedback);
    }

    /** Mgus differ only by renaming. Marking picks among a text's readings, but is left out where it would be a search. */
    @Override
    public AnswerMeaning meaning(StudentResponse response, boolean right) {
        String text = response(response).text(InputField.ANSWER);
        Set<String> fixed = card().has(Trait.TYPES) ? Set.of() : AnswerMeaning.variables(content());
        return (card().has(Trait.SYNTACTIC)
                        ? mark(response).done().flatMap(Feedback::readAs)
                        : read(text).map(Judgement::readAs))
                .map(readAs -> AnswerMeaning.read(text, readAs, fixed::contains))
                .orElseGet(() -> AnswerMeaning.unread(text))
                .sharedIf(right);
    }

    @Override
    public WorkedAnswer worked() {
        return WorkedAnswer.of(
                task.tutor().solve(task.query(), true, MOST_UNIFIERS).orThrow(InvalidQuestionException::new));
    }
}
