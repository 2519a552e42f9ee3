package org.unitutor.exercise.kind;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.workbench.Calculation;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Input;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Sheet;
import org.unitutor.exercise.Worked;

/** Work out tσ, or σ • τ. */
public record CalculationQuestion(String task, Calculation calculation) implements Question {
    @Override
    public Sheet sheet() {
        return Sheet.of(task, calculation.givens(), Input.answer());
    }

    @Override
    public Reply<Feedback> mark(Response response) {
        return Reply.of(() -> calculation.check(Input.ANSWER, response.text(Input.ANSWER)))
                .map(checked -> Feedback.of(
                                checked.right(),
                                checked.right() || checked.diagnosis().isPresent()
                                        ? List.of()
                                        : List.of(calculation.worked().explanation()))
                        .with(Optional.of(checked.readAs()), checked.diagnosis()));
    }

    @Override
    public Worked worked() {
        return Worked.of(calculation.worked());
    }
}
