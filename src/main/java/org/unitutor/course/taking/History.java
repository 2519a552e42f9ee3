package org.unitutor.course.taking;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Service;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Moves;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Sheet;

/** Replays stored submissions, each against the version and the variant that it answered. */
@Service
public final class History {
    /**
     * A submission, with the question as it was put.
     *
     * @param feedback absent if the stored verdict has overtaken it
     * @param trace the student's own rows, for a derivation
     */
    public record Replayed(
            Submission made, Response response, Sheet sheet, Optional<Feedback> feedback, Optional<Trace> trace) {}

    private final Papers papers;
    private final Submissions submissions;

    History(Papers papers, Submissions submissions) {
        this.papers = papers;
        this.submissions = submissions;
    }

    public Replayed replay(StoredQuestion stored, Submission made, UnaryOperator<Feedback> fit) {
        Question question = papers.answered(stored, made);
        Response response = submissions.response(made);
        Optional<Trace> trace = question.requiredDerivation()
                .flatMap(task ->
                        task.progress(Moves.decode(response.all(Moves.INPUT))).done())
                .map(Progress::trace);
        // After a regrade or a mark by hand, what the old question would say is no longer the verdict.
        Optional<Feedback> feedback =
                question.mark(response).done().filter(said -> said.verdict().equals(made.verdict()));
        return new Replayed(made, response, question.sheet(), feedback.map(fit), trace);
    }
}
