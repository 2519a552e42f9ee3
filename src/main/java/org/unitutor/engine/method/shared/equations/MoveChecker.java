package org.unitutor.engine.method.shared.equations;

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
import org.unitutor.engine.method.shared.moves.Checked;
import org.unitutor.engine.method.shared.syntactic.Failures;
import org.unitutor.engine.method.shared.syntactic.Parts;
import org.unitutor.engine.method.shared.syntactic.Slips;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Judges one move, by applying the solver's own rules and comparing. */
final class MoveChecker {

    private final Problem problem;
    private final EquationRules rules;
    private final Options options;
    private final Printer printer;
    private final State state;
    private final RowMistakes mistakes;

    MoveChecker(Problem problem, EquationRules rules, State state) {
        this.problem = problem;
        this.rules = rules;
        this.state = state;
        options = new Options(rules);
        printer = problem.printer().abridged();
        mistakes = new RowMistakes(problem, options, state);
    }

    Checked<State, Choice> check(Attempt attempt, boolean strict) {
        Optional<Choice> choice = attempt.named().flatMap(this::find);
        if (attempt.named().isPresent() && choice.isEmpty()) {
            return Checked.refused(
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
        return Checked.best(attempt.rows().stream().map(row -> byRow(row, choice, attempt.rule(), strict)));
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

    private Checked<State, Choice> byRule(Choice typed, String name) {
        Equation standing = state.p().get(typed.index());
        boolean binds = name.equals("eliminate") || name.equals("check");
        Move<State, Choice> move = new Move<>(
                rules.named(name), new Choice(typed.index(), binds ? Parts.asBinding(typed.equation()) : standing));
        if (move.rule().apply(state, move.focus()) instanceof Effect.Refused<State> refusal) {
            return Checked.inapplicable(name, refusal.condition(), new Slips(problem).wrongRule(standing, name));
        }
        return Checked.ok(move.first(state).orElseThrow());
    }

    private Checked<State, Choice> byRow(Row row, Optional<Choice> choice, Optional<String> rule, boolean strict) {
        List<Integer> places = choice.map(c -> List.of(c.index())).orElseGet(() -> candidates(row));
        List<Step<State, Choice>> matching = steps(places).filter(row::follows).toList();
        Optional<Step<State, Choice>> single = matching.stream()
                .filter(step -> rule.orElse(step.rule()).equals(step.rule()))
                .findFirst();
        if (single.isPresent()) {
            return Checked.ok(asWritten(single.get(), row, single.get()));
        }
        if (!matching.isEmpty()) {
            return Checked.wrongRule(rule.orElseThrow(), matching.subList(0, 1));
        }
        if (row instanceof Row.Next next
                && next.is(state)
                && !(rules.keepsSolved() && next.p().size() < state.p().size())) {
            return rule.flatMap(name -> inapplicable(choice, name, Optional.empty()))
                    .orElseGet(() -> wrong("move.unchanged", Optional.empty()));
        }
        Optional<List<Step<State, Choice>>> path = new Shortcuts(options, row, rule).from(steps(places));
        if (path.isPresent()) {
            return several(path.get(), row, strict);
        }
        Optional<List<Step<State, Choice>>> unnamed =
                rule.flatMap(name -> new Shortcuts(options, row, Optional.empty()).from(steps(places)));
        if (unnamed.isPresent()) {
            return Checked.wrongRule(rule.orElseThrow(), unnamed.get());
        }
        if (choice.isPresent()
                && new Shortcuts(options, row, Optional.empty())
                        .from(steps(candidates(row)))
                        .isPresent()) {
            return wrong("move.other-equation", Optional.empty());
        }
        if (row instanceof Row.Next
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
    private List<Integer> candidates(Row row) {
        Set<Equation> kept = row instanceof Row.Next next ? Set.copyOf(next.p()) : Set.of();
        return IntStream.range(0, state.p().size())
                .boxed()
                .sorted(Comparator.comparing(i -> kept.contains(state.p().get(i))))
                .limit(Math.max(1, 1_000_000 / (state.length() + 1)))
                .toList();
    }

    private Stream<Step<State, Choice>> steps(List<Integer> places) {
        return places.stream().flatMap(index -> options.on(state, index));
    }

    private Optional<Checked<State, Choice>> inapplicable(
            Optional<Choice> choice, String rule, Optional<Diagnosis> diagnosis) {
        return choice.map(c -> byRule(c, rule).report())
                .filter(report -> !report.accepted())
                .map(report -> Checked.refused(report.verdict(), report.message(), diagnosis.or(report::diagnosis)));
    }

    /** Whether a wrong row has changed the solutions, as the key of a sentence. */
    private String damage(Row row) {

        if (!(row instanceof Row.Next next)) {
            return Failures.prematurely(((Row.Failed) row).claim(), state.p());
        }
        if (!next.s().usable().domain().containsAll(state.s().domain())) {
            return "move.lost-binding";
        }
        return mistakes.sameSolutions(next) ? "move.same-solutions" : "move.other-solutions";
    }

    private Checked<State, Choice> several(List<Step<State, Choice>> path, Row row, boolean strict) {
        // A single step is a shortcut only because a deletion has gone with it.
        Formula names = path.size() == 1 ? Formula.text(path.get(0).rule() + ", delete") : Checked.names(path);
        return Checked.several(names, asWritten(path.get(0), row, path.get(path.size() - 1)), strict);
    }

    /** An accepted row goes on as the student wrote it. */
    private Step<State, Choice> asWritten(Step<State, Choice> first, Row row, Step<State, Choice> last) {
        Optional<State> after = row instanceof Row.Next next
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

    private Checked<State, Choice> wrong(String key, Optional<Diagnosis> diagnosis) {
        return Checked.wrong(Message.of(key, setName()), diagnosis);
    }

    private String setName() {
        return rules.keepsSolved() ? "G" : "P";
    }
}
