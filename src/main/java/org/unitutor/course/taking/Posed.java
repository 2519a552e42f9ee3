package org.unitutor.course.taking;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.course.Seat;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Worked;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.error.Refusal;
import org.unitutor.web.question.Exercise;

/**
 * A question as it is put to one student.
 *
 * @param spec with the student's own problem written in
 * @param variant that problem, if it was generated
 */
public record Posed(
        Seat seat,
        StoredSet set,
        StoredQuestion stored,
        QuestionSpec spec,
        @Nullable String variant,
        Question question,
        Tally tally) {
    public String path() {
        return set.path() + "/questions/" + stored.name();
    }

    Posed with(Tally work) {
        return new Posed(seat, set, stored, spec, variant, question, work);
    }

    private Policy policy() {
        return requireNonNull(set.policy());
    }

    boolean revealed() {
        return seat.teaches() || tally.reveals(policy().reveal(), Instant.now());
    }

    boolean hints() {
        return policy().hints() || revealed();
    }

    Feedback fit(Feedback feedback) {
        return revealed() ? feedback : feedback.discreet();
    }

    Worked worked() {
        if (!revealed()) {
            throw Refusal.forbidden("The worked answer is not available yet.");
        }
        return question.worked();
    }

    /** Why nothing would be taken at this moment. */
    Optional<Refusal> obstacle(Instant now) {
        Deadline deadline = tally.deadline();
        if (deadline.closed(now)) {
            return Optional.of(Refusal.conflict("This set closed on "
                    + set.course().show(requireNonNull(deadline.closes())) + ". Your answer was not handed in."));
        }
        return tally.exhausted()
                ? Optional.of(
                        Refusal.conflict("You have no attempts left at this question. Your answer was not handed in."))
                : Optional.empty();
    }

    boolean answeredByMoves() {
        return question.requiredDerivation().isPresent();
    }

    DerivationTask derivation() {
        return question.requiredDerivation()
                .orElseThrow(() -> Refusal.badField("moves", "This question is not answered by moves."));
    }

    Exercise.Grading grading(Response last) {
        return new Exercise.Grading(
                seat.account().id(),
                stored.version(),
                tally.said(),
                obstacle(Instant.now()).isEmpty(),
                revealed(),
                last);
    }

    Exercise exercise(Response last) {
        return Exercise.of(
                path(),
                stored.title(),
                spec,
                question,
                task -> answeredByMoves() ? path() + "/derive" : null,
                grading(last));
    }
}
