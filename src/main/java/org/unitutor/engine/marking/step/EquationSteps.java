package org.unitutor.engine.marking.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Choice;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.State;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.trace.EquationTable;

/** Lets a student derive with rules on equations. */
public record EquationSteps(Problem problem, EquationRules rules, Function<Derivation<State, Choice>, Trace> layout)
        implements StepDomain<State, Choice> {

    @Override
    public CheckedMove<State, Choice> check(TypedMove move, State state, boolean strict) {
        return new StepChecker(problem, rules, state).check(Attempt.read(move, problem, rules), strict);
    }

    @Override
    public Progress.Desk desk(State state, Optional<Step<State, Choice>> last) {
        List<Formula> equations = new EquationTable(problem, rules).changes(state, last);
        List<Progress.Option> choices = new ArrayList<>();
        for (int i = 0; i < equations.size(); i++) {
            Equation equation = state.p().get(i);
            choices.add(new Progress.Option(equations.get(i), false));
            if (equation.left() instanceof Var && equation.right() instanceof Var && !equation.trivial()) {
                choices.add(new Progress.Option(problem.printer().equation(equation.flipped()), true));
            }
        }
        Map<String, Formula> parts = Formula.named(
                "p", new FormulaSet(equations), "s", problem.printer().substitution(rules.known(state)));
        Map<String, Formula> more = rules.gauges(state);
        parts.putAll(more);
        return rules.keepsSolved()
                ? new Progress.Desk(parts, List.copyOf(more.keySet()), List.of("p"), choices)
                : new Progress.Desk(parts, List.of("s"), List.of("p", "s"), choices);
    }

    @Override
    public Progress.Hint hint(State state) {
        Step<State, Choice> step = rules.strategy(state).get(0).first(state).orElseThrow();
        Printer brief = problem.printer().abridged();
        Equation equation = step.focus().equation();
        return new Progress.Hint(
                List.of(
                        Message.of("hint.equation", brief.equation(equation)),
                        Message.of("hint.rule", step.rule(), step.reason()),
                        outcome(step, rules, brief)),
                MoveText.of(problem.printer().equation(equation).plain(), step.rule()));
    }

    static Message outcome(Step<State, Choice> step, EquationRules rules, Printer printer) {
        return step.after()
                .map(next -> Message.of(
                        rules.keepsSolved() ? "hint.set" : "hint.row",
                        printer.equations(next.p()),
                        printer.substitution(next.s())))
                .orElseGet(() -> Message.of("hint.fail", step.reason()));
    }

    @Override
    public Trace table(Derivation<State, Choice> derivation) {
        return layout.apply(derivation);
    }

    @Override
    public long length(State state) {
        return state.length();
    }
}
