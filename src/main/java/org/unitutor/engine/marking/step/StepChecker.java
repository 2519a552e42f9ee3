package org.unitutor.engine.marking.step;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.rules.Choice;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.State;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Judges one move, by applying the solver's own rules and comparing. */
final class StepChecker {

    private final Problem problem;
    private final EquationRules rules;
    private final Options options;
    private final Printer printer;
    private final State state;
    private final RowMistakes mistakes;

    StepChecker(Problem problem, EquationRules rules, State state) {
        this.problem = problem;
        this.rules = rules;
        this.state = state;
        options = new Options(rules);
        printer = problem.printer().abridged();
        mistakes = new RowMistakes(problem, options, state);
    }

    CheckedMove<State, Choice> check(Attempt attempt, boolean strict) {
        Optional<Choice> choice = attempt.named().flatMap(this::find);
        if (attempt.named().isPresent() && choice.isEmpty()) {
            return CheckedMove.refused(
                    MoveReport.Kind.NO_SUCH_EQUATION,
                    Message.of(
                            "move.no-such-equation",
                            printer.equation(attempt.named().get()),
                            printer.equations(state.p()),
                            setName()),
                    Optional.empty());
        }
        if (attempt.rows().isEmpty()) {
            return byRule(choice.orElseThrow(), attempt.rule().orElseThrow());
        }
        return CheckedMove.best(attempt.rows().stream().map(row -> byRow(row, choice, attempt.rule(), strict)));
    }

    /** The equation in P, in the direction in which it was typed. A typed {@code _} fits any anonymous variable. */
    private Optional<Choice> find(Equation typed) {
        UnaryOperator<Term> blank = new Replacer(v ->
                problem.anonymous().contains(v) || (!problem.has(v) && v.name().startsWith("_")) ? new Var("_") : v);
        for (UnaryOperator<Term> view : List.of(UnaryOperator.<Term>identity(), blank)) {
            List<Equation> seen =
                    state.p().stream().map(equation -> equation.map(view)).toList();
            int same = seen.indexOf(typed.map(view));
            int index = same >= 0 ? same : seen.indexOf(typed.map(view).flipped());
            if (index >= 0) {
                return Optional.of(new Choice(
                        index,
                        same >= 0 ? state.p().get(index) : state.p().get(index).flipped()));
            }
        }
        return Optional.empty();
    }

    private CheckedMove<State, Choice> byRule(Choice typed, String name) {
        Equation standing = state.p().get(typed.index());
        boolean binds = name.equals("eliminate") || name.equals("check");
        Move<State, Choice> move = new Move<>(
                rules.named(name),
                new Choice(typed.index(), binds ? Decomposition.asBinding(typed.equation()) : standing));
        if (move.rule().apply(state, move.focus()) instanceof Effect.Refused<State> refusal) {
            return CheckedMove.inapplicable(
                    name, refusal.condition(), new BindingMistakes(problem).wrongRule(standing, name));
        }
        return CheckedMove.ok(move.first(state).orElseThrow());
    }

    private CheckedMove<State, Choice> byRow(
            EquationRow row, Optional<Choice> choice, Optional<String> rule, boolean strict) {
        List<Integer> places = choice.map(c -> List.of(c.index())).orElseGet(() -> candidates(row));
        List<Step<State, Choice>> matching = steps(places).filter(row::follows).toList();
        Optional<Step<State, Choice>> single = matching.stream()
                .filter(step -> rule.orElse(step.rule()).equals(step.rule()))
                .findFirst();
        if (single.isPresent()) {
            return CheckedMove.ok(asWritten(single.get(), row, single.get()));
        }
        if (!matching.isEmpty()) {
            return CheckedMove.wrongRule(rule.orElseThrow(), matching.subList(0, 1));
        }
        if (row instanceof EquationRow.Next next
                && next.is(state)
                && !(rules.keepsSolved() && next.p().size() < state.p().size())) {
            return rule.flatMap(name -> inapplicable(choice, name, Optional.empty()))
                    .orElseGet(() -> wrong("move.unchanged", Optional.empty()));
        }
        Optional<List<Step<State, Choice>>> path = new ShortcutSearch(options, row, rule).from(steps(places));
        if (path.isPresent()) {
            return several(path.get(), row, strict);
        }
        Optional<List<Step<State, Choice>>> unnamed =
                rule.flatMap(name -> new ShortcutSearch(options, row, Optional.empty()).from(steps(places)));
        if (unnamed.isPresent()) {
            return CheckedMove.wrongRule(rule.orElseThrow(), unnamed.get());
        }
        if (choice.isPresent()
                && new ShortcutSearch(options, row, Optional.empty())
                        .from(steps(candidates(row)))
                        .isPresent()) {
            return wrong("move.other-equation", Optional.empty());
        }
        if (row instanceof EquationRow.Next
                && choice.isPresent()
                && steps(places)
                        .anyMatch(step -> step.failure().isPresent() && rule.equals(Optional.of(step.rule())))) {
            return wrong("move.write-fail", Optional.empty());
        }
        Optional<Diagnosis> diagnosis = mistakes.ofRow(row, places, rule);
        return rule.flatMap(name -> inapplicable(choice, name, diagnosis))
                .orElseGet(() -> wrong(damage(row), diagnosis));
    }

    /** Where a row may have been worked, when no equation is named. Each try costs a pass over P. */
    private List<Integer> candidates(EquationRow row) {
        Set<Equation> kept = row instanceof EquationRow.Next next ? Set.copyOf(next.p()) : Set.of();
        return IntStream.range(0, state.p().size())
                .boxed()
                .sorted(Comparator.comparing(i -> kept.contains(state.p().get(i))))
                .limit(Math.max(1, 1_000_000 / (state.length() + 1)))
                .toList();
    }

    private Stream<Step<State, Choice>> steps(List<Integer> places) {
        return places.stream().flatMap(index -> options.on(state, index));
    }

    private Optional<CheckedMove<State, Choice>> inapplicable(
            Optional<Choice> choice, String rule, Optional<Diagnosis> diagnosis) {
        return choice.map(c -> byRule(c, rule).report())
                .filter(report -> !report.accepted())
                .map(report ->
                        CheckedMove.refused(report.verdict(), report.message(), diagnosis.or(report::diagnosis)));
    }

    /** Whether a wrong row has changed the solutions, as the key of a sentence. */
    private String damage(EquationRow row) {

        if (!(row instanceof EquationRow.Next next)) {
            return Failures.prematurely(((EquationRow.Failed) row).claim(), state.p());
        }
        if (!next.s().usable().domain().containsAll(state.s().domain())) {
            return "move.lost-binding";
        }
        return mistakes.sameSolutions(next) ? "move.same-solutions" : "move.other-solutions";
    }

    private CheckedMove<State, Choice> several(List<Step<State, Choice>> path, EquationRow row, boolean strict) {
        // A single step is a shortcut only because a deletion has gone with it.
        Formula names = path.size() == 1 ? Formula.text(path.get(0).rule() + ", delete") : CheckedMove.names(path);
        return CheckedMove.several(names, asWritten(path.get(0), row, path.get(path.size() - 1)), strict);
    }

    /** An accepted row goes on as the student wrote it. */
    private Step<State, Choice> asWritten(Step<State, Choice> first, EquationRow row, Step<State, Choice> last) {
        Optional<State> after = row instanceof EquationRow.Next next
                ? last.after()
                        .map(given -> rules.adopt(
                                state, given, new State(next.p(), next.s().usable())))
                : Optional.empty();
        Choice focus = new Choice(
                state.p().indexOf(first.before().p().get(first.focus().index())),
                first.focus().equation());
        return new Step<>(
                state, new Move<>(first.move().rule(), focus), first.action(), first.reason(), after, last.failure());
    }

    private CheckedMove<State, Choice> wrong(String key, Optional<Diagnosis> diagnosis) {
        return CheckedMove.wrong(Message.of(key, setName()), diagnosis);
    }

    private String setName() {
        return rules.keepsSolved() ? "G" : "P";
    }
}
