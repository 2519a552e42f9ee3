package org.unitutor.course.work;

import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.storage.Database;
import org.unitutor.storage.RandomKeys;

/** Makes the question that one student gets. A problem of their own is stored the first time that it is shown. */
@Service
public final class Variants {
    private final Database db;
    private final ProblemSets sets;
    private final Tutor tutor;

    Variants(Database db, ProblemSets sets, Tutor tutor) {
        this.db = db;
        this.sets = sets;
        this.tutor = tutor;
    }

    /** The question that these keys ask of one student, once any problem of their own is written into them. */
    public Question question(StoredQuestion stored, QuestionSpec spec, String account) {
        return question(stored, spec, null, account);
    }

    /** The question as it now stands, on the problem of their own that this submission answered, if there is such a thing. */
    public Optional<Question> current(StoredQuestion stored, Submission submission) {
        QuestionSpec now = stored.spec();
        QuestionSpec then = submission.variant() == null ? now : sets.version(stored, submission.version());
        boolean generated = submission.variant() != null && then.generate() != null;
        if (generated != (now.generate() != null)
                || (submission.variant() != null && !family(then).equals(family(now)))) {
            return Optional.empty();
        }
        try {
            return Optional.of(question(stored, now, submission.variant(), submission.accountId()));
        } catch (InvalidQuestionException otherKind) {
            return Optional.empty();
        }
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
        return asOf(stored, submission.version(), submission.variant(), submission.accountId());
    }

    /** One version of the question, as it was put to this student. */
    Question asOf(StoredQuestion stored, int version, @Nullable String variant, String account) {
        return question(
                stored, version == stored.version() ? stored.spec() : sets.version(stored, version), variant, account);
    }

    private Question question(StoredQuestion stored, QuestionSpec spec, @Nullable String variant, String account) {
        return (variant == null ? spec : spec.withProblem(variant)).question(tutor, seed(stored, account));
    }

    /** The student's own problem, if each student has one. */
    public @Nullable String variant(StoredQuestion stored, String account) {
        String recipe = recipe(stored.spec());
        if (recipe == null) {
            return null;
        }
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
                    stored.spec().variant(tutor, seed(stored, account), twin -> taken(stored, recipe, twin)));
            return kept.get().orElseThrow();
        });
    }

    /** What the students' problems are made from. A student gets a new problem only when this changes. */
    private static @Nullable String recipe(QuestionSpec spec) {
        QuestionSpec.GeneratorSettings generate = spec.generate();
        if (generate != null) {
            return generate.difficulty() + " " + requireNonNullElse(generate.outcome(), "any") + family(spec);
        }
        return spec.hasTwins() ? "twin " + RandomKeys.hash(spec.twinSource()) : null;
    }

    /** Whether a classmate has this twin. Going through the course's members lets the search use the table's key. */
    private boolean taken(StoredQuestion stored, String recipe, String twin) {
        return db.one(String.class, """
                SELECT account_id FROM variant WHERE question_id = ? AND recipe = ? AND problem = ? AND account_id IN (
                  SELECT m.account_id FROM enrolment m JOIN problem_set s ON s.course_id = m.course_id
                  JOIN question q ON q.set_id = s.id WHERE q.id = ?)
                LIMIT 1""", stored.id(), recipe, twin, stored.id()).isPresent();
    }

    private static long seed(StoredQuestion stored, String account) {
        return HexFormat.fromHexDigitsToLong(RandomKeys.hash(stored.id() + account), 0, 16);
    }
}
