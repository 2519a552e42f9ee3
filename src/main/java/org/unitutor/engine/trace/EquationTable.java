package org.unitutor.engine.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Choice;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.State;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;

/** Lays a derivation out as a table, with the chosen equation and each change marked. */
public final class EquationTable {

    public static final List<String> LECTURE_COLUMNS = List.of("p", "equation", "rest", "action", "s");

    private final Problem problem;
    private final EquationRules rules;
    private final Printer printer;

    public EquationTable(Problem problem, EquationRules rules) {
        this.problem = problem;
        this.rules = rules;
        printer = problem.printer();
    }

    /** The lecture's five columns. */
    public Trace of(Derivation<State, Choice> derivation) {
        return rows(derivation).with(trees(derivation));
    }

    /** The same without pictures. */
    public Trace rows(Derivation<State, Choice> derivation) {
        return Trace.of(
                derivation,
                LECTURE_COLUMNS,
                node -> cells(
                        node.step(),
                        derivation.previous(node),
                        node.step().before().s()));
    }

    /** Without the marks on changes, which would point to a planted mistake. */
    public Trace unmarked(Derivation<State, Choice> derivation) {
        return Trace.of(
                derivation,
                LECTURE_COLUMNS,
                node -> cells(
                        node.step(),
                        Optional.empty(),
                        node.step().after().orElse(node.step().before()).s()));
    }

    private List<Formula> cells(Step<State, Choice> step, Optional<Step<State, Choice>> previous, Substitution known) {
        return List.of(
                problem(step, previous),
                equation(step),
                printer.equations(step.before().rest(step.focus())),
                step.action(),
                printer.substitution(step.after().orElse(step.before()).s(), known));
    }

    /** The problem's two sides as trees, under the bindings that each row has reached. */
    public Aids trees(Derivation<State, Choice> derivation) {
        return new StepTrees(problem, TermsToUnify.of(problem)).along(derivation, rules::known, Choice::equation);
    }

    /** The equations before a step, with the chosen one marked. */
    public FormulaSet problem(Step<State, Choice> step, Optional<Step<State, Choice>> previous) {
        List<Formula> members = new ArrayList<>(changes(step.before(), previous));
        int chosen = step.focus().index();
        members.set(chosen, members.get(chosen).marked(Mark.CHOSEN));
        return new FormulaSet(members);
    }

    /** The equations, with what the step before them has added or substituted marked. */
    public List<Formula> changes(State state, Optional<Step<State, Choice>> previous) {
        if (previous.isEmpty()) {
            return printer.equations(state.p()).members();
        }
        // A student may write them in any order, so each is traced back by its value.
        Map<Equation, Equation> origins = new HashMap<>();
        Replacer substitute = new Replacer(rules.known(state)::image);
        for (Equation old : previous.get().before().rest(previous.get().focus())) {
            origins.putIfAbsent(old.map(substitute), old);
            origins.putIfAbsent(new Equation(old.left(), substitute.apply(old.right())), old);
        }
        previous.get().before().p().forEach(old -> origins.putIfAbsent(old, old));
        return state.p().stream()
                .map(equation -> {
                    Equation old = origins.get(equation);
                    return old == null
                            ? printer.equation(equation).marked(Mark.CHANGED)
                            : printer.equation(
                                    equation, Highlight.changedFrom(old.left()), Highlight.changedFrom(old.right()));
                })
                .toList();
    }

    /** The chosen equation, with the place marked if the step fails on it. */
    public Formula equation(Step<State, Choice> step) {
        boolean fails = step.rule().equals("conflict") || step.rule().equals("check");
        return Failures.pair(step.before().p().get(step.focus().index()), fails, printer);
    }
}
