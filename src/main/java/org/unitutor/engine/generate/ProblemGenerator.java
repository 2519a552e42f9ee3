package org.unitutor.engine.generate;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.graph.ObstacleFinder;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Makes problems like a teacher's. It throws a few bindings, hides them inside common terms, and throws again until the
 * result is small, hangs together, and ends as asked. A failure shows only at the last binding, after substituting.
 */
public final class ProblemGenerator {
    /**
     * @param pairs the bindings to hide
     * @param symbols the most names in the problem
     * @param links how many values must change because of another binding
     */
    private record Level(int pairs, int variables, int depth, int symbols, int links) {}

    private static final List<Level> LEVELS = List.of(
            new Level(2, 2, 1, 8, 0),
            new Level(3, 3, 1, 12, 1),
            new Level(4, 4, 1, 16, 2),
            new Level(4, 5, 2, 21, 2),
            new Level(5, 5, 2, 27, 3));
    private static final int LARGEST_TERM = 4;
    private static final int LARGEST_VALUE = 7;
    private static final int HIDINGS = 12;
    /** Towers such as g(h(g(a))) make a problem longer to write, and no more instructive. */
    private static final Pattern TOWER = Pattern.compile("([gh]\\(){3}");

    private final Dice dice;
    private final int difficulty;
    private final Level level;
    private final Recipe.Ending ending;
    /** The mgu must leave a variable free, so that there are less general unifiers to fall for. */
    private final boolean open;

    private ProblemGenerator(Recipe recipe) {
        difficulty = recipe.difficulty();
        dice = new Dice(recipe.seed() * Recipe.HARDEST + difficulty);
        level = LEVELS.get(difficulty - 1);
        int roll = dice.below(20);
        Recipe.Ending any = roll < 11
                ? Recipe.Ending.SOLVED
                : roll < 15 ? Recipe.Ending.CLASH : roll < 19 ? Recipe.Ending.OCCURS : Recipe.Ending.ARITY;
        ending = requireNonNullElse(recipe.outcome(), any);
        open = dice.chance(40) && ending == Recipe.Ending.SOLVED;
    }

    public static ProblemText generate(Recipe recipe) {
        ProblemGenerator generator = new ProblemGenerator(recipe);
        return written(Stream.generate(generator::pairs)
                .filter(generator::instructive)
                .map(generator::hide)
                .filter(generator::sized)
                .findFirst()
                .orElseThrow());
    }

    /** Good bindings are slow to find and quick to hide, so each set of them is hidden in several ways. */
    public static Stream<ProblemText> candidates(Recipe recipe) {
        return recipe.successors().map(ProblemGenerator::new).flatMap(generator -> {
            List<Equation> pairs = Stream.generate(generator::pairs)
                    .filter(generator::instructive)
                    .findFirst()
                    .orElseThrow();
            return Stream.generate(() -> generator.hide(pairs))
                    .limit(HIDINGS)
                    .filter(generator::sized)
                    .distinct()
                    .map(ProblemGenerator::written);
        });
    }

    private static ProblemText written(List<Equation> equations) {
        List<Equation> named = renamed(equations);
        Formula shown = named.size() == 1
                ? Printer.prolog().equation(named.get(0))
                : Printer.prolog().equations(named);
        return new ProblemText(alphabetical(shown.plain()).replace(" = ", " ≡ "), Notation.PROLOG, "");
    }

    private List<Equation> pairs() {
        List<Var> variables = Dice.variables(level.variables + (open ? 1 : 0));
        List<Equation> pairs = new ArrayList<>();
        for (int i = 0; i < level.pairs; i++) {
            Term term = Stream.generate(() -> dice.term(level.depth, variables))
                    .filter(t -> size(t) <= LARGEST_TERM)
                    .findFirst()
                    .orElseThrow();
            boolean odd = ending == Recipe.Ending.ARITY && i == level.pairs - 1;
            Equation pair = new Equation(dice.pick(variables), odd ? otherArity(term, variables) : term);
            pairs.add(dice.chance(45) ? pair.flipped() : pair);
        }
        return pairs;
    }

    private Term otherArity(Term term, List<Var> variables) {
        if (!(term instanceof App app) || app.arity() == 0) {
            return term;
        }
        return app.arity() == 1
                ? App.of(app.symbol(), app.arg(0), dice.term(0, variables))
                : App.of(app.symbol(), app.arg(0));
    }

    private boolean instructive(List<Equation> pairs) {
        if (pairs.stream().anyMatch(pair -> pair.trivial() || Decomposition.circular(pair)) || !connected(pairs)) {
            return false;
        }
        boolean solvable = ending == Recipe.Ending.SOLVED;
        if (!solvable && !ObstacleFinder.of(pairs).equals(Set.of(Obstacle.valueOf(ending.name())))) {
            return false;
        }
        List<Equation> sound = solvable ? pairs : pairs.subList(0, pairs.size() - 1);
        Optional<Substitution> mgu = Unification.of(sound).mgu();
        if (mgu.isEmpty()
                || !eachNeeded(sound)
                || mgu.get().bindings().values().stream().anyMatch(t -> size(t) > LARGEST_VALUE || towers(t))) {
            return false;
        }
        Set<Term> written = Set.copyOf(Equation.sides(sound));
        long links = mgu.get().bindings().values().stream()
                .filter(value -> !written.contains(value))
                .count();
        if (solvable) {
            return links >= level.links && !(open && mgu.get().range().isEmpty());
        }
        // The longer the problem, the more of it the failure must depend on.
        long causes = IntStream.range(0, pairs.size())
                .filter(i -> Unification.of(without(pairs, i)) instanceof Unifier)
                .count();
        return causes >= Math.min(pairs.size(), 2 + difficulty / 2);
    }

    private static boolean eachNeeded(List<Equation> pairs) {
        return IntStream.range(0, pairs.size())
                .noneMatch(i -> pairs.get(i)
                        .map(Unification.of(without(pairs, i)).mgu().orElseThrow()::apply)
                        .trivial());
    }

    /** Whether shared variables tie all the pairs together. */
    private static boolean connected(List<Equation> pairs) {
        List<Set<Var>> waiting = pairs.stream()
                .map(pair -> Terms.variables(Equation.sides(List.of(pair))))
                .collect(Collectors.toCollection(ArrayList::new));
        Set<Var> reached = waiting.remove(0);
        for (int round = 1; round < pairs.size(); round++) {
            waiting.stream()
                    .filter(next -> !Collections.disjoint(next, reached))
                    .forEach(reached::addAll);
        }
        return waiting.stream().allMatch(reached::containsAll);
    }

    /** Wraps neighbouring pairs in common symbols, and so makes one equation of them, or two. */
    private List<Equation> hide(List<Equation> pairs) {
        List<Equation> parts = new ArrayList<>(pairs);
        if (difficulty > 2 && dice.chance(70)) {

            int at = dice.below(parts.size() - 1);
            parts.set(at, wrap("f", List.of(parts.get(at), parts.remove(at + 1))));
        }
        for (int i = 0; i < parts.size(); i++) {
            if (difficulty > 1 && dice.chance(20)) {
                parts.set(i, wrap(dice.pick(List.of("g", "h")), List.of(parts.get(i))));
            }
        }
        int cut = dice.chance(parts.size() > 3 ? 70 : 30) ? 1 + dice.below(parts.size() - 1) : parts.size();
        return Stream.of(parts.subList(0, cut), parts.subList(cut, parts.size()))
                .filter(group -> !group.isEmpty())
                .map(group -> group.size() == 1
                        ? group.get(0)
                        : wrap(List.of("p", "q", "r", "s").get(group.size() - 2), group))
                .toList();
    }

    private static Equation wrap(String name, List<Equation> pairs) {
        return new Equation(
                new App(Symbol.named(name), pairs.stream().map(Equation::left).toList()),
                new App(Symbol.named(name), pairs.stream().map(Equation::right).toList()));
    }

    private boolean sized(List<Equation> equations) {
        int size = Equation.sides(equations).stream()
                .mapToInt(ProblemGenerator::size)
                .sum();
        return Equation.sides(equations).stream().noneMatch(ProblemGenerator::towers)
                && size <= level.symbols
                && (difficulty == 1 || size > LEVELS.get(difficulty - 2).symbols);
    }

    /** The constants become a, b, c in the order in which they are met. */
    private static String alphabetical(String text) {
        Map<String, String> names = new HashMap<>();
        return Pattern.compile("[abc]")
                .matcher(text)
                .replaceAll(
                        found -> names.computeIfAbsent(found.group(), name -> Character.toString('a' + names.size())));
    }

    /** The variables become X, Y, Z, … in the order in which they are met. */
    private static List<Equation> renamed(List<Equation> equations) {
        Set<Var> used = Terms.variables(Equation.sides(equations));
        Iterator<Var> names = Dice.variables(used.size()).iterator();
        Map<Var, Term> renaming = new HashMap<>();
        used.forEach(variable -> renaming.put(variable, names.next()));
        return new Substitution(renaming).apply(equations);
    }

    private static boolean towers(Term term) {
        return TOWER.matcher(Printer.prolog().term(term).plain()).find();
    }

    private static int size(Term term) {
        return term instanceof App app
                ? 1 + app.args().stream().mapToInt(ProblemGenerator::size).sum()
                : 1;
    }

    private static List<Equation> without(List<Equation> pairs, int index) {
        List<Equation> others = new ArrayList<>(pairs);
        others.remove(index);
        return others;
    }
}
