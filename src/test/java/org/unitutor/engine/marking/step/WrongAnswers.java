package org.unitutor.engine.marking.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Mistake;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** The final answers that each mistake leads to. */
record WrongAnswers(Problem problem, int seed) {
    record Wrong(String problem, String answer) {}

    /** Generated problems have no numbers or lists, so these mistakes get problems of their own. */
    static Map<Mistake, Wrong> misreadings(Dice dice) {
        Object[] parts = Stream.concat(
                        Stream.generate(() -> Printer.prolog()
                                        .term(dice.term(1, List.of()))
                                        .plain())
                                .limit(3),
                        Stream.generate(() -> 2 + dice.below(50)).limit(2))
                .toArray();

        BiFunction<String, String, Wrong> wrong =
                (problem, answer) -> new Wrong(problem.formatted(parts), answer.formatted(parts));
        int sum = (Integer) parts[3] + (Integer) parts[4];
        return Map.of(
                Mistake.EVALUATED,
                        dice.chance(50)
                                ? wrong.apply("X + %4$s = " + sum, "X = %5$s")
                                : wrong.apply("g(X) = g(%4$s + %5$s)", "X = " + sum),
                Mistake.PRECEDENCE,
                        dice.chance(50)
                                ? wrong.apply("%s + %s * %s = X * Y", "X = %s + %s, Y = %s")
                                : wrong.apply("X - Y = %s - %s - %s", "X = %s, Y = %s - %s"),
                Mistake.LIST_TAIL,
                        dice.chance(50)
                                ? wrong.apply("[H|T] = [%s, %s]", "H = %s, T = %s")
                                : wrong.apply("[H|T] = [%s, %s, %s]", "H = [%s], T = [%s, %s]"));
    }

    /** Nor have they any words as names. These mistakes show only in a final answer. */
    static Map<Mistake, Wrong> misnamings(Dice dice) {
        String word = List.of("bread", "tea", "mother", "vincent").get(dice.below(4));
        String capital = word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
        int at = 1 + dice.below(word.length() - 1);
        String term = Printer.prolog().term(dice.term(2, List.of())).plain();
        String problem = "k(X, %s) = k(%s, Y)".formatted(term, word);
        return Map.of(
                Mistake.WRONG_CASE,
                        new Wrong(problem, (dice.chance(50) ? "x = " + word : "X = " + capital) + ", Y = " + term),
                Mistake.MISSPELT_NAME,
                        new Wrong(
                                problem,
                                "X = " + word.substring(0, at) + (dice.chance(50) ? "q" : "") + word.substring(at + 1)
                                        + ", Y = " + term),
                Mistake.VARIABLE_AS_CONSTANT,
                        new Wrong(
                                "k(%s, Y) = k(%s, a)".formatted(capital, dice.chance(50) ? word : term), "no unifier"),
                Mistake.MISSING_BINDING,
                        new Wrong("k(X, Y) = k(%s, g(X))".formatted(term), dice.chance(50) ? "yes" : "X = " + term),
                Mistake.LIST_NOTATION,
                        new Wrong(
                                (dice.chance(50) ? "[a, %s] = [a|[X]]" : "[%s] = [H|T]").formatted(term),
                                "no unifier"));
    }

    void all(BiConsumer<Mistake, Wrong> out) {
        Printer printer = problem.printer();
        String text = printer.equations(problem.equations()).plain();
        BiConsumer<Mistake, List<Equation>> answer = (mistake, bindings) ->
                out.accept(mistake, new Wrong(text, printer.bindings(bindings).plain()));
        misreadings(new Dice(seed)).forEach(out);
        misnamings(new Dice(seed)).forEach(out);
        List<Equation> pairs = Decomposition.of(problem.equations()).open();
        Optional<Substitution> mgu = Unification.of(pairs).mgu();
        if (mgu.isEmpty()) {
            unsolvable(pairs, answer);
            return;
        }
        solvable(pairs, mgu.get(), answer);
        out.accept(Mistake.FALSE_OCCURS_CHECK, new Wrong(text, "fail: occurs"));
        if (pairs.stream().anyMatch(pair -> pair.left() instanceof App)) {
            out.accept(Mistake.ONE_SIDED, new Wrong(text, "no unifier"));
        }
        String solution = printer.substitution(mgu.get()).plain();
        List<Term> lefts = pairs.stream().map(Equation::left).toList();
        List<Term> rights = new ArrayList<>(pairs.stream().map(Equation::right).toList());
        BiFunction<String, List<Term>, String> against = (name, args) -> printer.equation(
                        new Equation(new App(Symbol.named("p"), lefts), new App(Symbol.named(name), args)))
                .plain();
        out.accept(Mistake.IGNORED_CLASH, new Wrong(against.apply("q", rights), solution));
        out.accept(
                Mistake.IGNORED_ARITY,
                new Wrong(
                        against.apply(
                                "p",
                                Stream.concat(rights.stream(), Stream.of(lefts.get(0)))
                                        .toList()),
                        solution));
        Collections.rotate(rights, 1);
        if (!lefts.stream()
                .map(mgu.get()::apply)
                .toList()
                .equals(rights.stream().map(mgu.get()::apply).toList())) {
            out.accept(Mistake.REORDERED_ARGUMENTS, new Wrong(against.apply("p", rights), solution));
        }
    }

    private void solvable(List<Equation> pairs, Substitution mgu, BiConsumer<Mistake, List<Equation>> answer) {
        List<Equation> bindings = mgu.equations();
        Equation first = bindings.get(0);
        List<Equation> others = bindings.subList(1, bindings.size());
        Substitution chain = ((Unifier) Unification.of(pairs)).triangular(variable -> true);
        if (!chain.solvedForm()) {
            answer.accept(Mistake.UNRESOLVED_CHAIN, chain.equations());
        }
        if (first.right() instanceof App) {
            answer.accept(Mistake.REVERSED_BINDING, WrongRows.join(others, List.of(first.flipped())));
        }
        Symbol g = Symbol.named("g");
        answer.accept(Mistake.UNFINISHED, WrongRows.join(others, List.of(first.map(side -> App.of(g, side)))));
        answer.accept(
                Mistake.EXTRA_BINDING, WrongRows.join(bindings, List.of(new Equation(new Var("Q"), first.right()))));
        mgu.range().stream()
                .limit(1)
                .forEach(free -> answer.accept(
                        Mistake.OVER_SPECIALISED,
                        mgu.then(Substitution.of(free, App.of(Symbol.number("0"))))
                                .equations()));
        if (problem.equations().size() > 1) {
            answer.accept(
                    Mistake.DROPPED_EQUATION,
                    Unification.of(problem.equations().subList(0, 1))
                            .mgu()
                            .orElseThrow()
                            .equations());
        }
    }

    /** A generated problem fails at its last pair. */
    private void unsolvable(List<Equation> pairs, BiConsumer<Mistake, List<Equation>> answer) {
        Substitution before =
                Unification.of(pairs.subList(0, pairs.size() - 1)).mgu().orElseThrow();
        Equation last = Decomposition.asBinding(pairs.get(pairs.size() - 1));
        Decomposition left = Decomposition.of(before.apply(List.of(last)));
        if (left.conflicts().isEmpty()) {
            answer.accept(
                    Mistake.MISSED_OCCURS_CHECK,
                    WrongRows.join(
                            before.equations(),
                            left.open().stream()
                                    .filter(Decomposition::circular)
                                    .map(Decomposition::asBinding)
                                    .limit(1)
                                    .toList()));
            return;
        }
        answer.accept(Mistake.LATE_CLASH, before.equations());
        answer.accept(
                Mistake.BOUND_CONSTANT,
                WrongRows.join(before.equations(), left.conflicts().subList(0, 1)));
        answer.accept(Mistake.BOUND_TWICE, WrongRows.join(before.equations(), List.of(last)));
    }
}
