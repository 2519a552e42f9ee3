package org.unitutor.exercise.kind;

import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.FaultyQuestion;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Input;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Sheet;
import org.unitutor.exercise.Worked;

/** Give an mgu, or say that there is none. */
public record SolveQuestion(DerivationTask task, Marking marking) implements Question {
    /** The largest set that a student can be asked to write out. */
    public static final int MOST_UNIFIERS = 100;

    @Override
    public Sheet sheet() {
        MethodCard card = Tutor.card(task.query().method());
        Reading reading = task.reading();
        Sheet sheet =
                Sheet.of(card.has(Trait.SYNTACTIC) ? "solve" : "solve-" + card.id(), reading.givens(), Input.answer());
        return card.derives() && reading.derivable() ? sheet.derivable(task) : sheet;
    }

    @Override
    public Reply<Feedback> mark(Response response) {
        return task.tutor()
                .check(task.query(), response.text(Input.ANSWER), marking)
                .map(judgement -> Feedback.of(judgement.correct(), judgement.message(), judgement));
    }

    @Override
    public Worked worked() {
        return Worked.of(task.tutor().solve(task.query(), true, MOST_UNIFIERS).orThrow(FaultyQuestion::new));
    }
}
