package org.unitutor.engine.method.lecture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.method.syntactic.Parts;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Judges one move, by applying the solver's own rules and comparing. */
final class MoveChecker {
    /** {@code step} is the row to go on from, if the move is accepted. */
    record Checked(MoveReport report, Optional<Step<State, Choice>> step) {}

    private final Problem problem;
    private final LectureRules rules;
    private final Options options;
    private final Printer printer;
    private final State state;
    private final RowMistakes mistakes;

    MoveChecker(Problem problem, LectureRules rules, State state) {
        this.problem = problem;
        this.rules = rules;
        this.state = state;
        options = new Options(rules);
        printer = problem.printer().abridged();
        mistakes = new RowMistakes(problem, options, state);
    }

    Checked check(Attempt attempt, boolean strict) {
        Optional<Choice> choice = attempt.named().flatMap(this::find);
        if (attempt.named().isPresent() && choice.isEmpty()) {
            return refused(
                    MoveReport.Kind.NO_SUCH_EQUATION,
                    Message.of(
                            "move.no-such-equation",
                            printer.equation(attempt.named().get()),
                            printer.equations(state.p())),
                    Optional.empty());
        }
        if (attempt.rows().isEmpty()) {
            return byRule(choice.orElseThrow(), attempt.rule().orElseThrow());
        }
        return attempt.rows().stream()
                .map(row -> byRow(row, choice, attempt.rule(), strict))
                .min(Comparator.comparing(checked -> checked.report.verdict()))
                .orElseThrow();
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

    private Checked byRule(Choice typed, String name) {
        Equation standing = state.p().get(typed.index());
        boolean binds = name.equals("eliminate") || name.equals("check");
        Move<State, Choice> move = new Move<>(
                rules.named(name), new Choice(typed.index(), binds ? Parts.asBinding(typed.equation()) : standing));
        if (move.rule().apply(state, move.focus()) instanceof Effect.Refused<State> refusal) {
            Message message = Message.of("move.rule-does-not-apply", name, refusal.condition());
            return refused(MoveReport.Kind.RULE_DOES_NOT_APPLY, message, mistakes.ofRule(standing, name));
        }
        return ok(move.first(state).orElseThrow());
    }

    private Checked byRow(Row row, Optional<Choice> choice, Optional<String> rule, boolean strict) {
        List<Integer> places = choice.map(c -> List.of(c.index())).orElseGet(() -> candidates(row));
        List<Step<State, Choice>> matching = steps(places).filter(row::follows).toList();
        Optional<Step<State, Choice>> single = matching.stream()
                .filter(step -> rule.orElse(step.rule()).equals(step.rule()))
                .findFirst();
        if (single.isPresent()) {
            return ok(asWritten(single.get(), single.get().action(), row, single.get()));
        }
        if (!matching.isEmpty()) {
            return wrongRule(rule.orElseThrow(), matching.subList(0, 1));
        }
        if (row instanceof Row.Next next && next.is(state)) {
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
            return wrongRule(rule.orElseThrow(), unnamed.get());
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

    private Optional<Checked> inapplicable(Optional<Choice> choice, String rule, Optional<Diagnosis> diagnosis) {
        return choice.map(c -> byRule(c, rule).report)
                .filter(report -> !report.accepted())
                .map(report -> refused(report.verdict(), report.message(), diagnosis.or(report::diagnosis)));
    }

    /** Whether a wrong row has changed the solutions, as the key of a sentence. */
    private String damage(Row row) {
        Optional<Substitution> before = Unification.of(state.all()).mgu();
        if (!(row instanceof Row.Next next)) {
            boolean holds = ((Row.Failed) row).reasonsHold(state.p());
            return before.isPresent() ? "move.has-unifier" : holds ? "move.fails-later" : "move.wrong-reason";
        }
        if (!next.s().usable().domain().containsAll(state.s().domain())) {
            return "move.lost-binding";
        }
        return mistakes.sameSolutions(next) ? "move.same-solutions" : "move.other-solutions";
    }

    private Checked several(List<Step<State, Choice>> path, Row row, boolean strict) {
        // A single step is a shortcut only because a deletion has gone with it.
        Formula names = path.size() == 1 ? Formula.text(path.get(0).rule() + ", delete") : names(path);
        MoveReport report = new MoveReport(
                MoveReport.Kind.SEVERAL_STEPS,
                !strict,
                Message.of(strict ? "move.one-at-a-time" : "move.several-steps", names),
                Optional.empty());
        Step<State, Choice> last = path.get(path.size() - 1);
        Message action = last.failure().isPresent()
                ? Message.of("action.several-fail", names, last.action())
                : Message.of("action.several", names);
        return new Checked(report, strict ? Optional.empty() : Optional.of(asWritten(path.get(0), action, row, last)));
    }

    /** An accepted row goes on as the student wrote it. */
    private Step<State, Choice> asWritten(
            Step<State, Choice> first, Message action, Row row, Step<State, Choice> last) {
        Optional<State> after = row instanceof Row.Next next
                ? Optional.of(new State(next.p(), next.s().usable()))
                : Optional.empty();
        Choice focus = new Choice(
                state.p().indexOf(first.before().p().get(first.focus().index())),
                first.focus().equation());
        return new Step<>(state, new Move<>(first.move().rule(), focus), action, first.reason(), after, last.failure());
    }

    private static Checked wrongRule(String rule, List<Step<State, Choice>> path) {
        return refused(MoveReport.Kind.WRONG_RULE, Message.of("move.wrong-rule", rule, names(path)), Optional.empty());
    }

    private static Formula names(List<Step<State, Choice>> path) {
        return Formula.text(path.stream().map(Step::rule).collect(Collectors.joining(", ")));
    }

    private static Checked ok(Step<State, Choice> step) {
        return new Checked(
                new MoveReport(MoveReport.Kind.OK, true, Message.of("move.ok", step.reason()), Optional.empty()),
                Optional.of(step));
    }

    private static Checked wrong(String key, Optional<Diagnosis> diagnosis) {
        return refused(
                MoveReport.Kind.WRONG_RESULT, Message.of(diagnosis.isPresent() ? "move.wrong-result" : key), diagnosis);
    }

    static Checked refused(MoveReport.Kind verdict, Message message, Optional<Diagnosis> diagnosis) {
        return new Checked(new MoveReport(verdict, false, message, diagnosis), Optional.empty());
    }
}
