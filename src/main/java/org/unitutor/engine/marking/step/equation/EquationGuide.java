package org.unitutor.engine.marking.step.equation;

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
import org.unitutor.engine.marking.step.ConstraintGuide;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.trace.EquationColumns;

/** Puts a set of equations before a student. {@code layout} is the method's trace table. */
public record EquationGuide(EquationSteps domain, Function<Derivation<State, Site>, Trace> layout)
        implements ConstraintGuide<State> {
    @Override
    public Progress.Desk desk(State state, Optional<Step<State, Site>> last) {
        EquationRules rules = domain.rules();
        List<Formula> equations = new EquationColumns(rules).changes(state, last);
        List<Progress.Option> choices = new ArrayList<>();
        for (int i = 0; i < equations.size(); i++) {
            Equation equation = state.p().get(i);
            choices.add(new Progress.Option(equations.get(i), false));
            if (equation.left() instanceof Var && equation.right() instanceof Var && !equation.trivial()) {
                choices.add(new Progress.Option(rules.printer.equation(equation.flipped()), true));
            }
        }
        Substitution s = rules.keepsSolved() ? rules.known(state) : state.s();
        Map<String, Formula> parts = Formula.named("p", new FormulaSet(equations), "s", rules.printer.substitution(s));
        Map<String, Formula> more = rules.extraParts(state);
        parts.putAll(more);
        return rules.keepsSolved()
                ? new Progress.Desk(parts, List.copyOf(more.keySet()), List.of("p"), choices)
                : new Progress.Desk(parts, List.of("s"), List.of("p", "s"), choices);
    }

    @Override
    public Trace table(Derivation<State, Site> derivation) {
        return layout.apply(derivation);
    }

    @Override
    public Message becomes(State state) {
        Printer brief = domain.rules().brief;
        return Message.of(
                domain.rules().keepsSolved() ? "hint.set" : "hint.row",
                brief.equations(state.p()),
                brief.substitution(state.s()));
    }

    @Override
    public Printer printer() {
        return domain.rules().printer;
    }
}
