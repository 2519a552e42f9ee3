package org.unitutor.course.taking;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.QuestionWork;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.WorkedAnswer;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.question.DerivationLinks;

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

    String account() {
        return membership.account().id();
    }

    boolean revealed() {
        return membership.marks() || questionWork.reveals();
    }

    /** Whether the student may not be told any verdict or score yet. */
    boolean withheld() {
        return !membership.marks() && questionWork.withheld();
    }

    boolean hints() {
        return !withheld() && (set.terms().hints() || revealed());
    }

    /** Whether an answer would be taken. */
    boolean open() {
        return submissionRefusal().isEmpty();
    }

    /** False once the student can only practise: no answer is taken, and the worked one is there to read. */
    boolean atStake() {
        return open() || !revealed();
    }

    /** Whether a refused row or a hint costs points. */
    boolean penalised() {
        return questionWork.penaltyEach() > 0 && atStake();
    }

    /** Whether a derivation's rows are typed without being checked. Those who mark get the page that their students get. */
    boolean unchecked() {
        return withheld() || (membership.marks() && set.terms().afterClose());
    }

    /** Whether an answer is saved while it is typed, because the student may run out of time. */
    boolean savesAnswers() {
        return !answeredByMoves() && (set.terms().afterClose() || set.terms().minutes() != null);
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
    private Optional<RefusalException> submissionRefusal() {
        Deadline deadline = questionWork.deadline();
        if (deadline.closed()) {
            return Optional.of(RefusalException.conflict(
                    Message.of("submission.closed", set.course().show(requireNonNull(deadline.closes())))));
        }
        return questionWork.exhausted()
                ? Optional.of(RefusalException.conflict(Message.of("submission.no-attempts")))
                : Optional.empty();
    }

    void requireOpen() {
        submissionRefusal().ifPresent(refusal -> {
            throw refusal;
        });
    }

    /** What every page about this question shows of its set. */
    Map<String, Object> pageModel() {
        return Map.of(
                "set",
                set,
                "deadline",
                questionWork.deadline(),
                "release",
                questionWork.release(),
                "questionWork",
                questionWork);
    }

    /** Where its derivation's page leads, among the set's questions. */
    DerivationLinks links(List<StoredQuestion> questions) {
        String next = questions.stream()
                .filter(other -> other.place() > stored.place())
                .map(StoredQuestion::name)
                .findFirst()
                .orElse(null);
        return DerivationLinks.inSet(set.path(), stored.name(), next);
    }

    boolean answeredByMoves() {
        return question.requiredDerivation().isPresent();
    }

    DerivationTask derivation() {
        return question.requiredDerivation()
                .orElseThrow(() -> RefusalException.badField("moves", Message.of("submission.not-by-moves")));
    }
}
