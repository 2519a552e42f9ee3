package org.unitutor.engine.method.lecture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Var;

/** Plays a student's moves from the start, up to the first that is refused. */
final class Replay {
    private final Problem problem;
    private final LectureRules rules;
    private final Budget budget;
    private final List<Step<State, Choice>> steps = new ArrayList<>();
    private final List<MoveReport> reports = new ArrayList<>();
    private State state;

    Replay(Problem problem, LectureRules rules, State start, Budget budget) {
        this.problem = problem;
        this.rules = rules;
        this.budget = budget;
        state = start;
    }

    void play(List<MoveText> moves, boolean strict) {
        long started = System.nanoTime();
        long room = budget.length();
        for (int i = 0; i < moves.size() && steps.size() == i; i++) {
            String field = "moves[" + i + "]";
            Attempt attempt = Attempt.read(field, moves.get(i), problem);
            MoveChecker.Checked checked = done()
                    ? MoveChecker.refused(MoveReport.Kind.NO_SUCH_EQUATION, Message.of("move.ended"), Optional.empty())
                    : new MoveChecker(problem, rules, state).check(attempt, strict);
            reports.add(checked.report());
            checked.step().ifPresent(steps::add);
            state = checked.step().flatMap(Step::after).orElse(state);
            room -= checked.step().map(rules::length).orElse(0L);
            if (i >= budget.steps()
                    || state.length() > room
                    || System.nanoTime() - started > budget.time().toNanos()) {
                throw Unreadable.of(field, "too-long");
            }
        }
    }

    /** {@code result} makes the result that belongs to a whole derivation. */
    Progress progress(Reading reading, State start, Function<Derivation<State, Choice>, Result> result) {
        LectureTable table = new LectureTable(problem.printer());
        Optional<Step<State, Choice>> last = steps.stream()
                .reduce((earlier, later) -> later)
                .filter(step -> step.after().isPresent());
        List<Formula> equations = table.changes(state, last);
        Map<String, Formula> parts = new LinkedHashMap<>();
        parts.put("p", new FormulaSet(equations));
        parts.put("s", problem.printer().substitution(state.s()));
        Derivation<State, Choice> own = Derivation.branch(start, steps);
        return new Progress(
                reading,
                List.copyOf(reports),
                table.of(own),
                parts,
                done() ? List.of() : choices(equations),
                done() ? Optional.empty() : Optional.of(hint()),
                () -> result.apply(done() ? own : own.then(Search.run(rules, state, budget, 1))));
    }

    private boolean done() {
        return rules.solved(state)
                || (!steps.isEmpty() && steps.get(steps.size() - 1).failure().isPresent());
    }

    private List<Progress.Option> choices(List<Formula> equations) {
        List<Progress.Option> choices = new ArrayList<>();
        for (int i = 0; i < equations.size(); i++) {
            Equation equation = state.p().get(i);
            choices.add(new Progress.Option(equations.get(i), false));
            if (equation.left() instanceof Var && equation.right() instanceof Var && !equation.trivial()) {
                choices.add(new Progress.Option(problem.printer().equation(equation.flipped()), true));
            }
        }
        return choices;
    }

    /** The solver's own next step, from where the student is. */
    private Progress.Hint hint() {
        Step<State, Choice> step = rules.strategy(state).get(0).first(state).orElseThrow();
        Printer brief = problem.printer().abridged();
        Equation equation = step.focus().equation();
        return new Progress.Hint(
                List.of(
                        Message.of("hint.equation", brief.equation(equation)),
                        Message.of("hint.rule", step.rule(), step.reason()),
                        outcome(step, brief)),
                MoveText.of(problem.printer().equation(equation).plain(), step.rule()));
    }

    static Message outcome(Step<State, Choice> step, Printer printer) {
        return step.after()
                .map(next -> Message.of("hint.row", printer.equations(next.p()), printer.substitution(next.s())))
                .orElseGet(() -> Message.of("hint.fail", step.reason()));
    }
}
