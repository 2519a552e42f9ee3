package org.unitutor.exercise.kind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Evidence;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.workbench.Calculation;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/** Work out tσ, or σ • τ. */
public record CalculationQuestion(String task, Calculation calculation) implements Question {
    @Override
    public QuestionContent content() {
        return QuestionContent.of(task, calculation.givens(), InputField.answer());
    }

    @Override
    public Optional<AnswerReading> reading(String input, String text) {
        return Unreadable.unless(() -> calculation.reading(input, text));
    }

    @Override
    public Reply<Feedback> receive(StudentResponse response) {
        return Reply.of(
                () -> Feedback.stored(calculation.reading(InputField.ANSWER, response.text(InputField.ANSWER))));
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return Reply.of(() -> calculation.check(InputField.ANSWER, response.text(InputField.ANSWER)))
                .map(CalculationQuestion::feedback);
    }

    private static Feedback feedback(Calculation.Checked checked) {
        Feedback feedback =
                Feedback.of(checked.right(), List.of()).with(Optional.of(checked.readAs()), checked.diagnosis());
        return checked.flaw()
                .map(flaw -> feedback.with(new Evidence(flaw, Map.of())))
                .orElse(feedback);
    }

    @Override
    public WorkedAnswer worked() {
        return WorkedAnswer.of(calculation.worked());
    }
}
