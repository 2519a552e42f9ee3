package org.unitutor.course.taking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.Membership;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;
import org.unitutor.web.error.RefusalException;

/** Puts a set's questions to a student. A generated problem is stored the first time that it is shown. */
@Service
public final class StudentQuestions {
    private final Database db;
    private final ProblemSets sets;
    private final Tutor tutor;

    StudentQuestions(Database db, ProblemSets sets, Tutor tutor) {
        this.db = db;
        this.sets = sets;
        this.tutor = tutor;
    }

    public SetWork setWork(Membership membership, StoredSet set) {
        return SetWork.ofSet(db, set, List.of(membership.account().id()));
    }

    /** No questions before the set opens, except for its instructors. */
    List<AssignedQuestion> all(Membership membership, StoredSet set, SetWork setWork) {
        return opened(membership, setWork)
                ? sets.questions(set).stream()
                        .map(question -> assign(membership, set, question, setWork))
                        .toList()
                : List.of();
    }

    AssignedQuestion one(Membership membership, String slug, String name) {
        StoredSet set = sets.published(membership.course(), slug);
        Optional<StoredQuestion> stored = sets.findQuestion(set, name);
        // Before the set opens, a student is not even told which questions it has.
        SetWork setWork = stored.map(question -> SetWork.ofQuestion(
                        db, set, question, membership.account().id()))
                .orElseGet(() -> setWork(membership, set));
        if (!opened(membership, setWork)) {
            throw RefusalException.forbidden(Message.of(
                    "submission.not-open",
                    set.course()
                            .show(requireNonNull(
                                    setWork.deadline(membership.account().id()).opens()))));
        }
        return assign(membership, set, stored.orElseThrow(ProblemSets::noSuchQuestion), setWork);
    }

    /** The same question, with the work as it stands now. */
    AssignedQuestion again(AssignedQuestion assigned) {
        String account = assigned.membership().account().id();
        return assigned.with(SetWork.ofQuestion(db, assigned.set(), assigned.stored(), account)
                .questionWork(assigned.stored(), account));
    }

    private static boolean opened(Membership membership, SetWork setWork) {
        return membership.teaches()
                || setWork.deadline(membership.account().id()).opened(Instant.now());
    }

    private AssignedQuestion assign(Membership membership, StoredSet set, StoredQuestion stored, SetWork setWork) {
        String account = membership.account().id();
        String variant = variant(stored, account);
        QuestionSpec spec = variant == null ? stored.spec() : stored.spec().withProblem(variant);
        return new AssignedQuestion(
                membership,
                set,
                stored,
                spec,
                variant,
                spec.question(tutor, seed(stored, account)),
                setWork.questionWork(stored, account));
    }

    /** The question as it now stands, on the generated problem that this submission answered, if there is such a thing. */
    public Optional<Question> current(StoredQuestion stored, Submission submission) {
        if ((stored.spec().generate() == null) != (submission.variant() == null)) {
            return Optional.empty();
        }
        boolean sameProblems = submission.variant() == null
                || family(sets.version(stored, submission.version())).equals(family(stored.spec()));
        return sameProblems
                ? Optional.of(question(stored, stored.spec(), submission.variant(), submission.accountId()))
                : Optional.empty();
    }

    /** The methods with one mgu share their generated problems. Each of the others has its own. */
    private static String family(QuestionSpec spec) {
        String method = requireNonNullElse(spec.method(), Query.DEFAULT_METHOD);
        return Tutor.card(method).has(MethodCard.Trait.SETS)
                        || Tutor.card(method).code()
                ? " " + method
                : "";
    }

    /** The question as it stood when this was handed in. */
    public Question answered(StoredQuestion stored, Submission submission) {
        return question(
                stored,
                submission.version() == stored.version() ? stored.spec() : sets.version(stored, submission.version()),
                submission.variant(),
                submission.accountId());
    }

    private Question question(StoredQuestion stored, QuestionSpec spec, @Nullable String variant, String account) {
        return (variant == null ? spec : spec.withProblem(variant)).question(tutor, seed(stored, account));
    }

    private @Nullable String variant(StoredQuestion stored, String account) {
        QuestionSpec.GeneratorSettings generate = stored.spec().generate();
        if (generate == null) {
            return null;
        }
        String recipe =
                generate.difficulty() + " " + requireNonNullElse(generate.outcome(), "any") + family(stored.spec());
        Supplier<Optional<String>> kept = () -> db.one(
                String.class,
                "SELECT problem FROM variant WHERE question_id = ? AND account_id = ? AND recipe = ?",
                stored.id(),
                account,
                recipe);
        return kept.get().orElseGet(() -> {
            db.update(
                    "INSERT INTO variant (question_id, account_id, recipe, problem) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    stored.id(),
                    account,
                    recipe,
                    stored.spec().generated(tutor, seed(stored, account)));
            return kept.get().orElseThrow();
        });
    }

    private static long seed(StoredQuestion stored, String account) {
        return HexFormat.fromHexDigitsToLong(RandomKeys.hash(stored.id() + account), 0, 16);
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
