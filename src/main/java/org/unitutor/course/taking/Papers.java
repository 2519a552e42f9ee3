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
import org.unitutor.course.Seat;
import org.unitutor.course.authoring.Sets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.storage.Database;
import org.unitutor.storage.Keys;
import org.unitutor.web.error.Refusal;

/** Puts a set's questions to a student. A generated problem is stored the first time that it is shown. */
@Service
public final class Papers {
    private final Database db;
    private final Sets sets;
    private final Tutor tutor;

    Papers(Database db, Sets sets, Tutor tutor) {
        this.db = db;
        this.sets = sets;
        this.tutor = tutor;
    }

    public Ledger ledger(Seat seat, StoredSet set) {
        return Ledger.ofSet(db, set, List.of(seat.account().id()));
    }

    /** No questions before the set opens, except for its instructors. */
    List<Posed> all(Seat seat, StoredSet set, Ledger ledger) {
        return opened(seat, ledger)
                ? sets.questions(set).stream()
                        .map(question -> pose(seat, set, question, ledger))
                        .toList()
                : List.of();
    }

    Posed one(Seat seat, String slug, String name) {
        StoredSet set = sets.published(seat.course(), slug);
        Optional<StoredQuestion> stored = sets.findQuestion(set, name);
        // Before the set opens, a student is not even told which questions it has.
        Ledger ledger = stored.map(question ->
                        Ledger.ofQuestion(db, set, question, seat.account().id()))
                .orElseGet(() -> ledger(seat, set));
        if (!opened(seat, ledger)) {
            throw Refusal.forbidden("This set opens on "
                    + set.course()
                            .show(requireNonNull(
                                    ledger.deadline(seat.account().id()).opens())) + ".");
        }
        return pose(seat, set, stored.orElseThrow(Sets::noSuchQuestion), ledger);
    }

    /** The same question, with the work as it stands now. */
    Posed again(Posed posed) {
        String account = posed.seat().account().id();
        return posed.with(
                Ledger.ofQuestion(db, posed.set(), posed.stored(), account).tally(posed.stored(), account));
    }

    private static boolean opened(Seat seat, Ledger ledger) {
        return seat.teaches() || ledger.deadline(seat.account().id()).opened(Instant.now());
    }

    private Posed pose(Seat seat, StoredSet set, StoredQuestion stored, Ledger ledger) {
        String account = seat.account().id();
        String variant = variant(stored, account);
        QuestionSpec spec = variant == null ? stored.spec() : stored.spec().withProblem(variant);
        return new Posed(
                seat,
                set,
                stored,
                spec,
                variant,
                spec.question(tutor, seed(stored, account)),
                ledger.tally(stored, account));
    }

    /** The question as it now stands, on the generated problem that this submission answered, if there is such a thing. */
    public Optional<Question> current(StoredQuestion stored, Submission made) {
        if ((stored.spec().generate() == null) != (made.variant() == null)) {
            return Optional.empty();
        }
        boolean sameProblems = made.variant() == null
                || family(sets.version(stored, made.version())).equals(family(stored.spec()));
        return sameProblems
                ? Optional.of(question(stored, stored.spec(), made.variant(), made.accountId()))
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
    public Question answered(StoredQuestion stored, Submission made) {
        return question(
                stored,
                made.version() == stored.version() ? stored.spec() : sets.version(stored, made.version()),
                made.variant(),
                made.accountId());
    }

    private Question question(StoredQuestion stored, QuestionSpec spec, @Nullable String variant, String account) {
        return (variant == null ? spec : spec.withProblem(variant)).question(tutor, seed(stored, account));
    }

    private @Nullable String variant(StoredQuestion stored, String account) {
        QuestionSpec.Generate generate = stored.spec().generate();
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
        return HexFormat.fromHexDigitsToLong(Keys.hash(stored.id() + account), 0, 16);
    }

    /** An answer to what was on the screen must not be marked against a question that has changed since. */
    void requireUnchanged(Posed posed, @Nullable Integer seen) {
        StoredQuestion stored = posed.stored();
        if (seen != null
                && seen != stored.version()
                && (seen < 1
                        || seen > stored.version()
                        || !sets.version(stored, seen)
                                .essence()
                                .equals(stored.spec().essence()))) {
            throw Refusal.conflict(
                    "This question has changed since you opened it. Reload it, and answer the new one. No attempt was used.");
        }
    }
}
