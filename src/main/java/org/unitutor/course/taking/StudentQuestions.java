package org.unitutor.course.taking;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.Variants;
import org.unitutor.course.work.WorkReader;
import org.unitutor.engine.display.Message;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.web.error.RefusalException;

/** Puts a set's questions to a student, once the set has opened and they have started it. */
@Service
final class StudentQuestions {
    private final ProblemSets sets;
    private final WorkReader works;
    private final Variants variants;

    StudentQuestions(ProblemSets sets, WorkReader works, Variants variants) {
        this.sets = sets;
        this.works = works;
        this.variants = variants;
    }

    List<AssignedQuestion> all(Membership membership, StoredSet set, SetWork setWork) {
        return whyHidden(membership, setWork).isEmpty()
                ? sets.questions(set).stream()
                        .map(question -> assign(membership, set, question, setWork))
                        .toList()
                : List.of();
    }

    AssignedQuestion one(Membership membership, String slug, String name) {
        StoredSet set = sets.published(membership.course(), slug);
        Optional<StoredQuestion> stored = sets.findQuestion(set, name);
        // A student who may not see the questions is not even told which there are.
        SetWork setWork = stored.map(question ->
                        works.ofQuestion(set, question, membership.account().id()))
                .orElseGet(() -> works.ofSet(set, membership));
        whyHidden(membership, setWork).ifPresent(reason -> {
            throw RefusalException.forbidden(reason);
        });
        return assign(membership, set, stored.orElseThrow(ProblemSets::noSuchQuestion), setWork);
    }

    private static Optional<Message> whyHidden(Membership membership, SetWork setWork) {
        Deadline deadline = setWork.deadline(membership.account().id());
        if (membership.marks()) {
            return Optional.empty();
        }
        if (!deadline.opened()) {
            return Optional.of(
                    Message.of("submission.not-open", membership.course().show(requireNonNull(deadline.opens()))));
        }
        return deadline.unstarted() ? Optional.of(Message.of("submission.not-started")) : Optional.empty();
    }

    private AssignedQuestion assign(Membership membership, StoredSet set, StoredQuestion stored, SetWork setWork) {
        String account = membership.account().id();
        String variant = variants.variant(stored, account);
        QuestionSpec spec = variant == null ? stored.spec() : stored.spec().withProblem(variant);
        return new AssignedQuestion(
                membership,
                set,
                stored,
                spec,
                variant,
                variants.question(stored, spec, account),
                setWork.questionWork(stored, account));
    }

    /** An answer to what was on the screen must not be marked against a question that has changed since. */
    void requireUnchanged(AssignedQuestion assigned, @Nullable Integer seen) {
        StoredQuestion stored = assigned.stored();
        if (seen != null
                && seen != stored.version()
                && (seen < 1
                        || seen > stored.version()
                        || !sets.version(stored, seen)
                                .markingKeys()
                                .equals(stored.spec().markingKeys()))) {
            throw RefusalException.conflict(Message.of("submission.question-changed"));
        }
    }
}
