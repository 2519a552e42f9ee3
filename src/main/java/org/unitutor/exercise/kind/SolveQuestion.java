package org.unitutor.exercise.kind;

import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/** Give an mgu, or say that there is none. */
public record SolveQuestion(DerivationTask task, Marking marking) implements Question {
    /** The largest set that a student can be asked to write out. */
    public static final int MOST_UNIFIERS = 100;

    @Override
    public QuestionContent content() {
        MethodCard card = Tutor.card(task.query().method());
        Reading reading = task.reading();
        QuestionContent content = QuestionContent.of(
                card.has(Trait.SYNTACTIC) ? "solve" : "solve-" + card.id(), reading.givens(), InputField.answer());
        return card.derives() && reading.derivable() ? content.derivable(task) : content;
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return task.tutor()
                .check(task.query(), response.text(InputField.ANSWER), marking)
                .map(judgement -> Feedback.of(judgement.correct(), judgement.message(), judgement));
    }

    @Override
    public WorkedAnswer worked() {
        return WorkedAnswer.of(
                task.tutor().solve(task.query(), true, MOST_UNIFIERS).orThrow(InvalidQuestionException::new));
    }
}
