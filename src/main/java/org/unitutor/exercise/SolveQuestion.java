package org.unitutor.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;

/** Give an mgu, or say that there is none. */
record SolveQuestion(Tutor tutor, Query query, Marking marking) implements Question {
    @Override
    public Sheet sheet() {
        Formula problem = tutor.read(query).orThrow(QuestionSpec::faulty).problem();
        return new Sheet(
                Message.of("task.solve"),
                Map.of("problem", problem),
                List.of(Input.formula(Input.ANSWER, "input.answer")));
    }

    @Override
    public Reply<Feedback> mark(Response response) {
        return tutor.check(query, response.text(Input.ANSWER), marking).map(Feedback::of);
    }

    @Override
    public Worked worked() {
        return new Worked(Optional.of(tutor.solve(query, true, 1).orThrow(QuestionSpec::faulty)));
    }
}
