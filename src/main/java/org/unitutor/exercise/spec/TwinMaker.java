package org.unitutor.exercise.spec;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.kind.SolveQuestion;

/** Makes twins of a question's problem. Each is read and solved, and is kept only if it behaves as the problem does. */
final class TwinMaker {

    /** A longer problem is not worked by hand, and would be slow to disguise for each student. */
    private static final int LONGEST = 5_000;

    private static final int REORDERED_TRIES = 10;
    private static final int USUAL_TRIES = 20;
    private static final int TRIES = 40;

    /** Spaces may move, and anonymous variables are numbered by their places. */
    private static final Pattern IMMATERIAL = Pattern.compile("\\s|(?<=(?<![\\p{L}\\p{N}])_)[0-9]++");

    private final QuestionSpec spec;
    private final Tutor tutor;
    private final Result original;
    private final DisguisePicker picker;

    TwinMaker(QuestionSpec spec, Tutor tutor) {
        this.spec = spec;
        this.tutor = tutor;
        original = solved(spec);
        Map<String, Object> keys = spec.keys();
        String others = Stream.concat(
                        Twin.TERMS.stream()
                                .map(key -> keys.getOrDefault(key, "").toString()),
                        Twin.PROSE.stream()
                                .map(key -> Disguise.quotations(
                                        keys.getOrDefault(key, "").toString())))
                .collect(Collectors.joining(" "));
        picker = new DisguisePicker(
                Tutor.card(original.reading().method()),
                original.reading(),
                requireNonNullElse(spec.context(), ""),
                others);
    }

    /**
     * The question, if its problem has a twin.
     *
     * @throws InvalidQuestionException if it has none
     */
    static QuestionSpec verified(QuestionSpec spec, Tutor tutor) {
        if ((spec.problem() + spec.context()).length() > LONGEST) {
            throw new InvalidQuestionException("vary", Message.of("spec.too-long-to-vary"));
        }
        if (new TwinMaker(spec, tutor).untaken(0, any -> false).isEmpty()) {
            throw new InvalidQuestionException("vary", Message.of("spec.no-twin"));
        }
        return spec;
    }

    /** A twin that is not {@code taken}, or failing that any twin, if the problem has one. */
    Optional<Twin> make(long seed, Predicate<String> taken) {
        return untaken(seed, taken).or(() -> untaken(seed, any -> false)).or(() -> untaken(0, any -> false));
    }

    /** Some orders of arguments change the number of rows, so the later tries only rename. */
    private Optional<Twin> untaken(long seed, Predicate<String> taken) {
        Dice dice = new Dice(seed);
        return IntStream.range(0, TRIES)
                .boxed()
                .flatMap(tries -> picker.pick(dice, tries < REORDERED_TRIES, tries >= USUAL_TRIES).stream())
                .map(disguise -> Twin.of(spec, disguise))
                .filter(twin -> !taken.test(twin.written()) && sound(twin, seed))
                .findFirst();
    }

    private boolean sound(Twin twin, long seed) {
        QuestionSpec changed = twin.in(spec);
        try {
            Reading reading = tutor.read(query(changed)).orThrow(InvalidQuestionException::new);
            return !reading.problem()
                            .plain()
                            .equals(original.reading().problem().plain())
                    && disguises(twin.disguise(), terms(original.reading()), terms(reading))
                    && behavesAlike(twin.disguise(), solved(changed))
                    && asksAlike(twin.disguise(), changed.question(tutor, seed));
        } catch (InvalidQuestionException | Unreadable unsound) {
            return false;
        }
    }

    /** The problem and its variables, whose order may change. */
    private static List<Formula> terms(Reading reading) {
        return Stream.concat(reading.problem().members().stream(), reading.variables().stream())
                .toList();
    }

    private boolean behavesAlike(Disguise disguise, Result twin) {
        boolean sameAnswers = Tutor.card(twin.reading().method()).has(MethodCard.Trait.PROGRAMS)
                ? disguises(disguise, original.solutions(), twin.solutions())
                : twin.solutions().size() == original.solutions().size();
        return sameAnswers
                && twin.shortfall().equals(original.shortfall())
                && twin.failure().map(Failure::kind).equals(original.failure().map(Failure::kind))
                && twin.trace().rows().size() == original.trace().rows().size();
    }

    /** A substitution that is given must have been carried along, and a derivation must be as long. */
    private boolean asksAlike(Disguise disguise, Question twin) {
        Question question = spec.question(tutor, 0);
        Function<Question, List<Formula>> sigma = asked ->
                Stream.ofNullable(asked.content().givens().get("sigma")).toList();
        Function<Question, Optional<Integer>> rows = asked ->
                asked.worked().result().map(result -> result.trace().rows().size());
        return rows.apply(twin).equals(rows.apply(question))
                && (spec.substitution() == null || disguises(disguise, sigma.apply(question), sigma.apply(twin)));
    }

    private static boolean disguises(Disguise disguise, List<? extends Formula> before, List<? extends Formula> after) {
        return essence(before.stream().map(Formula::plain).map(disguise::of))
                .equals(essence(after.stream().map(Formula::plain)));
    }

    private static List<String> essence(Stream<String> texts) {
        return texts.map(text -> IMMATERIAL.matcher(text).replaceAll(""))
                .sorted()
                .toList();
    }

    private Result solved(QuestionSpec question) {
        return tutor.solve(query(question), true, SolveQuestion.MOST_UNIFIERS).orThrow(InvalidQuestionException::new);
    }

    private Query query(QuestionSpec question) {
        return new QuestionBuilder(question, tutor, 0).query();
    }
}
