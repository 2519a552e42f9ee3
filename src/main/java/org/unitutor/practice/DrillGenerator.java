package org.unitutor.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.spec.QuestionSpec;

/** Makes a practice question for any topic, difficulty and seed. */
final class DrillGenerator {
    /** Problems about how terms are written, from easy to hard. Each # is a small number and each @ a constant. */
    private static final List<String> SHAPES = List.of(
            "X + # ≡ # + Y",
            "[H|T] ≡ [@, @]",
            "X + # ≡ #",
            "f(@, X) ≡ f(Y, @)",
            "X * Y ≡ # + # * #",
            "[X, Y|T] ≡ [@, @]",
            "X + Y ≡ # + # + #",
            "[@|T] ≡ [X, @, @]",
            "X - Y * Z ≡ # - # - # * #",
            "[X|T] ≡ [[@], @], T ≡ [Y]",
            "X * (Y + #) ≡ (# + Y) * (# + Z)",
            "[X, X|T] ≡ [Y|[@|[Y]]]");

    private final Dice dice;
    private final int difficulty;
    private final long seed;
    private final Printer printer = Printer.prolog();

    DrillGenerator(int difficulty, long seed) {
        dice = new Dice(~seed * Recipe.HARDEST + difficulty);
        this.difficulty = difficulty;
        this.seed = seed;
    }

    QuestionSpec spec(PracticeTopic topic) {
        Map<String, Object> keys = new HashMap<>(
                switch (topic) {
                    case SOLVE -> Map.of("generate", Map.of("difficulty", difficulty));
                    case DERIVE ->
                        Map.of(
                                "kind",
                                "derive",
                                "typed",
                                difficulty > 3,
                                "generate",
                                Map.of("difficulty", Math.min(difficulty, 4)));
                    // A third of these have a unifier, or the topic would give the answer away.
                    case CLASH ->
                        generated("solve", dice.pick(List.of("solved", "solved", "clash", "clash", "clash", "arity")));
                    case OCCURS -> generated("solve", dice.pick(List.of("solved", "occurs", "occurs")));
                    case FIND_ERROR -> generated("find-error", "solved");
                    case TERMS -> terms();
                    case APPLY -> apply();
                    case COMPOSE -> compose();
                    case COMPARE -> compare();
                    case CLASSIFY -> classify();
                    case SORTS -> solveBy("order-sorted");
                    case LAWS -> solveBy("equational");
                    case RULES -> solveBy("narrowing");
                    case PATTERNS -> solveBy("pattern");
                    case FUNCTIONS -> solveBy("huet");
                    case QUERIES -> solveBy("prolog");
                    case TYPES -> solveBy("types");
                });
        keys.put("notation", "prolog");
        return QuestionSpec.from(keys);
    }

    private Map<String, Object> generated(String kind, String outcome) {
        return Map.of("kind", kind, "generate", Map.of("difficulty", difficulty, "outcome", outcome));
    }

    private Map<String, Object> solveBy(String method) {
        return Map.of("method", method, "generate", Map.of("difficulty", difficulty));
    }

    private Map<String, Object> terms() {
        String shape = SHAPES.get(2 * (difficulty - 1) + dice.below(4));
        return Map.of(
                "problem",
                Pattern.compile("[#@]")
                        .matcher(shape)
                        .replaceAll(place -> place.group().equals("#")
                                ? Integer.toString(1 + dice.below(9))
                                : dice.constant().symbol().name()));
    }

    /** From the second level on, applying the bindings one by one gives something else. */
    private Map<String, Object> apply() {
        while (true) {
            Term term = term();
            Substitution sigma = substitution();
            boolean used = Terms.variables(List.of(term)).containsAll(sigma.domain());
            if (used && (difficulty == 1 || !sigma.solvedForm())) {
                return Map.of("kind", "apply", "term", printer.term(term).plain(), "substitution", text(sigma));
            }
        }
    }

    private Map<String, Object> compose() {
        while (true) {
            Substitution sigma = substitution();
            Substitution tau = substitution();
            if (!Collections.disjoint(sigma.range(), tau.domain())
                    && !sigma.then(tau).equals(tau.then(sigma))) {
                return Map.of("kind", "compose", "first", text(sigma), "second", text(tau));
            }
        }
    }

    /** Two instances of one term, so that they look alike whatever their relation is. */
    private Map<String, Object> compare() {
        Term term = term();
        Substitution renaming = new Substitution(Map.of(new Var("X"), new Var("Y"), new Var("Y"), new Var("X")));
        Supplier<String> instance = () -> printer.term((dice.chance(45) ? renaming : substitution()).apply(term))
                .plain();
        String first = dice.chance(35) ? printer.term(term).plain() : instance.get();
        String second = Stream.generate(instance)
                .filter(other -> !other.equals(first))
                .findFirst()
                .orElseThrow();
        return Map.of("kind", "compare", "first", first, "second", second);
    }

    /** The mgu as it is, with a free variable fixed, or with a binding left out or changed. */
    private Map<String, Object> classify() {
        for (long next = seed; ; next += 1 << 20) {
            ProblemText text = Tutor.generate(Query.DEFAULT_METHOD, new Recipe(next, difficulty, Recipe.Ending.SOLVED))
                    .text();
            Substitution mgu = Unification.of(
                            ProblemReader.read(text, TextLimits.DEFAULT).equations())
                    .mgu()
                    .orElseThrow();
            List<Var> free = List.copyOf(mgu.range());
            Var bound = dice.pick(List.copyOf(mgu.domain()));
            if (!free.isEmpty() || dice.chance(15)) {
                List<Substitution> candidates = new ArrayList<>(
                        List.of(mgu, Substitution.of(bound, dice.term(1, free)).then(mgu)));
                free.stream()
                        .limit(1)
                        .forEach(variable -> candidates.add(mgu.then(Substitution.of(variable, dice.constant()))));
                return Map.of(
                        "kind", "classify", "problem", text.problem(), "substitution", text(dice.pick(candidates)));
            }
        }
    }

    private List<Var> variables() {
        return Dice.variables(difficulty < 3 ? 2 : difficulty < 5 ? 3 : 4);
    }

    private Term term() {
        List<Term> args = IntStream.range(0, difficulty < 3 ? 2 : 3)
                .mapToObj(i -> dice.term(difficulty < 4 ? 1 : 2, variables()))
                .toList();
        Term term = new App(Symbol.named(args.size() == 2 ? "p" : "q"), args);
        return Terms.variables(List.of(term)).containsAll(Dice.variables(2)) ? term : term();
    }

    private Substitution substitution() {
        Map<Var, Term> bindings = new LinkedHashMap<>();
        variables().stream()
                .filter(variable -> dice.chance(60))
                .forEach(variable -> bindings.put(variable, dice.term(1, variables())));
        Substitution sigma = new Substitution(bindings);
        return sigma.domain().size() < (difficulty < 3 ? 1 : 2) ? substitution() : sigma;
    }

    private String text(Substitution substitution) {
        return printer.substitution(substitution).plain();
    }
}
