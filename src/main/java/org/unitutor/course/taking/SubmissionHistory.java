package org.unitutor.course.taking;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Service;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;

/** Replays stored submissions, each against the version and the variant that it answered. */
@Service
public final class SubmissionHistory {
    /**
     * A submission, with the question as it was put.
     *
     * @param feedback absent if the stored verdict has overtaken it
     * @param trace the student's own rows, for a derivation
     */
    public record ReplayedSubmission(
            Submission submission,
            StudentResponse response,
            QuestionContent content,
            Optional<Feedback> feedback,
            Optional<Trace> trace) {}

    private final Variants variants;
    private final Submissions submissions;

    SubmissionHistory(Variants variants, Submissions submissions) {
        this.variants = variants;
        this.submissions = submissions;
    }

    public ReplayedSubmission replay(
            StoredQuestion stored, Submission submission, UnaryOperator<Feedback> visibleFeedback) {
        Question question = variants.answered(stored, submission);
        StudentResponse response = submissions.response(submission);
        Optional<Trace> trace = question.requiredDerivation()
                .flatMap(task -> task.progress(MoveEncoding.decode(response.all(MoveEncoding.INPUT)))
                        .done())
                .map(Progress::trace);
        // After a regrade or a mark by hand, what the old question would say is no longer the verdict.
        Optional<Feedback> feedback =
                question.mark(response).done().filter(said -> said.verdict().equals(submission.verdict()));
        return new ReplayedSubmission(submission, response, question.content(), feedback.map(visibleFeedback), trace);
    }
}
