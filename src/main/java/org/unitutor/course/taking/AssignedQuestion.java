package org.unitutor.course.taking;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.question.QuestionView;

/**
 * A question as it is put to one student.
 *
 * @param spec with the student's own problem written in
 * @param variant that problem, if it was generated
 */
public record AssignedQuestion(
        Membership membership,
        StoredSet set,
        StoredQuestion stored,
        QuestionSpec spec,
        @Nullable String variant,
        Question question,
        QuestionWork questionWork) {
    public String path() {
        return set.path() + "/questions/" + stored.name();
    }

    AssignedQuestion with(QuestionWork work) {
        return new AssignedQuestion(membership, set, stored, spec, variant, question, work);
    }

    private Policy policy() {
        return requireNonNull(set.policy());
    }

    boolean revealed() {
        return membership.marks() || questionWork.reveals();
    }

    /** Whether the student may not be told any verdict or score yet. */
    boolean withheld() {
        return !membership.marks() && questionWork.withheld();
    }

    boolean hints() {
        return policy().hints() || revealed();
    }

    Feedback visibleFeedback(Feedback feedback) {
        return revealed() ? feedback : feedback.withoutSpoilers();
    }

    WorkedAnswer worked() {
        if (!revealed()) {
            throw RefusalException.forbidden(Message.of("submission.no-worked-answer"));
        }
        return question.worked();
    }

    /** Why nothing would be taken at this moment. */
    Optional<RefusalException> submissionRefusal() {
        Deadline deadline = questionWork.deadline();
        if (deadline.closed()) {
            return Optional.of(RefusalException.conflict(
                    Message.of("submission.closed", set.course().show(requireNonNull(deadline.closes())))));
        }
        return questionWork.exhausted()
                ? Optional.of(RefusalException.conflict(Message.of("submission.no-attempts")))
                : Optional.empty();
    }

    boolean answeredByMoves() {
        return question.requiredDerivation().isPresent();
    }

    DerivationTask derivation() {
        return question.requiredDerivation()
                .orElseThrow(() -> RefusalException.badField("moves", Message.of("submission.not-by-moves")));
    }

    QuestionView.GradingStatus grading(StudentResponse last) {
        return new QuestionView.GradingStatus(
                membership.account().id(),
                stored.version(),
                questionWork.status(),
                submissionRefusal().isEmpty(),
                revealed(),
                last);
    }

    QuestionView exercise(StudentResponse last) {
        return QuestionView.of(
                path(),
                stored.title(),
                spec,
                question.content(),
                task -> answeredByMoves() ? path() + "/derive" : null,
                grading(last));
    }
}
