package org.unitutor.engine.marking.step.equation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Replacement;
import org.unitutor.engine.marking.step.ConstraintGuide;
import org.unitutor.engine.marking.step.ConstraintTrees;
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
        ConstraintTrees trees = new ConstraintTrees(rules.printer);
        for (int i = 0; i < equations.size(); i++) {
            Equation equation = state.p().get(i);
            choices.add(new Progress.Option(
                    equations.get(i), false, () -> trees.changedFrom(origin(equation, last), equation)));
            if (equation.left() instanceof Var && equation.right() instanceof Var && !equation.trivial()) {
                choices.add(new Progress.Option(rules.printer.equation(equation.flipped()), true));
            }
        }
        Substitution s = rules.keepsSolved() ? rules.known(state) : state.s();
        Map<String, Formula> parts = Formula.named("p", new FormulaSet(equations), "s", rules.printer.substitution(s));
        Map<String, Formula> more = rules.extraParts(state);
        parts.putAll(more);
        return new Progress.Desk(
                parts,
                rules.keepsSolved() ? List.copyOf(more.keySet()) : List.of("s"),
                rules.keepsSolved() ? List.of("p") : List.of("p", "s"),
                choices,
                List.of(),
                last.flatMap(this::replacement));
    }

    @Override
    public Optional<Replacement> replacement(Step<State, Site> step) {
        return applied(step).map(sigma -> {
            Map<String, List<? extends Formula>> parts = new LinkedHashMap<>();
            parts.put(Replacement.OTHERS, printer().equations(others(step)).members());
            if (!domain.rules().keepsSolved()) {
                parts.put("s", printer().substitution(step.before().s()).members());
            }
            return new Replacement(printer().substitution(sigma), parts);
        });
    }

    private static Optional<Substitution> applied(Step<State, Site> step) {
        Site at = step.focus().facing();
        return step.rule().equals("eliminate") && at.left() instanceof Var variable
                ? Optional.of(Substitution.of(variable, at.right()))
                : Optional.empty();
    }

    private static List<Equation> others(Step<State, Site> step) {
        return step.before().rest(step.focus().index());
    }

    /** The equation as it stood before the last step substituted into it. */
    private static Equation origin(Equation equation, Optional<Step<State, Site>> last) {
        return last.flatMap(step -> applied(step)
                        .flatMap(sigma -> others(step).stream()
                                .filter(old -> old.map(sigma::apply).equals(equation))
                                .findFirst()))
                .orElse(equation);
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
