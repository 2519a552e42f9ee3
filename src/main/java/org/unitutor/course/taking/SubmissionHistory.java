package org.unitutor.course.taking;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Service;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.work.Submission;
import org.unitutor.course.work.SubmissionStore;
import org.unitutor.course.work.Variants;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.HandedInRows;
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
     * @param trace the student's accepted rows, for a derivation
     * @param otherRows those that the trace does not show, as they were typed
     * @param withheld nothing about its verdict may be shown, and the feedback says only how it was read
     */
    public record ReplayedSubmission(
            Submission submission,
            StudentResponse response,
            QuestionContent content,
            Optional<Feedback> feedback,
            Optional<Trace> trace,
            List<MoveText> otherRows,
            boolean withheld) {}

    private final Variants variants;
    private final SubmissionStore store;

    SubmissionHistory(Variants variants, SubmissionStore store) {
        this.variants = variants;
        this.store = store;
    }

    public ReplayedSubmission replay(
            StoredQuestion stored, Submission submission, UnaryOperator<Feedback> visibleFeedback) {
        Question question = variants.answered(stored, submission);
        StudentResponse response = store.response(submission);

        // After a regrade or a mark by hand, what the old question would say is no longer the verdict.
        Optional<Feedback> feedback =
                question.mark(response).done().filter(said -> said.verdict().equals(submission.verdict()));
        // Rows that were accepted under the rules of an earlier release are still shown as accepted.
        boolean sameRules = feedback.isPresent() || submission.byHand();
        Optional<DerivationTask> task =
                question.requiredDerivation().map(graded -> sameRules ? graded : graded.ungraded());
        List<MoveText> rows = task.map(own -> HandedInRows.tidied(own, MoveEncoding.moves(response)))
                .orElse(List.of());
        Optional<Trace> trace = task.flatMap(own -> own.progress(rows).done()).map(Progress::trace);
        List<MoveText> others = rows.stream()
                .skip(trace.map(shown -> shown.rows().size()).orElse(0))
                .toList();
        return new ReplayedSubmission(
                submission, response, question.content(), feedback.map(visibleFeedback), trace, others, false);
    }

    /** A submission as its author may see it. */
    ReplayedSubmission replayOwn(AssignedQuestion assigned, Submission submission) {
        if (!assigned.withheld()) {
            return replay(assigned.stored(), submission, assigned::visibleFeedback);
        }
        Question question = variants.answered(assigned.stored(), submission);
        StudentResponse response = store.response(submission);
        return new ReplayedSubmission(
                submission,
                response,
                question.content(),
                question.receive(response).done(),
                Optional.empty(),
                MoveEncoding.moves(response),
                true);
    }
}
