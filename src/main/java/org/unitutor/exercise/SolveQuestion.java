package org.unitutor.exercise;

import org.unitutor.engine.report.Marking;
import org.unitutor.engine.tutor.Reply;

/** Give an mgu, or say that there is none. */
record SolveQuestion(DeriveQuestion rows, Marking marking) implements Question {
    @Override
    public Sheet sheet() {
        return Sheet.of("solve", rows.sheet().givens(), Input.answer()).derivable(rows);
    }

    @Override
    public Reply<Feedback> mark(Response response) {
        return rows.tutor()
                .check(rows.query(), response.text(Input.ANSWER), marking)
                .map(judgement -> Feedback.of(judgement.correct(), judgement.message(), judgement));
    }

    @Override
    public Worked worked() {
        return rows.worked();
    }
}
