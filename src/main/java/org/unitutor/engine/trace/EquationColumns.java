package org.unitutor.engine.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;

/** The columns for derivations on a set of equations, with the chosen equation and each change marked. */
public record EquationColumns(EquationRules rules) {
    /** The lecture's table: P, the chosen equation, P′, the action, and S. */
    public TraceTable<State, Site> lectureTable() {
        Printer printer = rules.printer;
        return new TraceTable<>(
                rules,
                List.of(
                        problem("p"),
                        equation(),
                        Column.of(
                                "rest",
                                row -> printer.equations(
                                        row.before().rest(row.step().focus().index()))),
                        Column.action(),
                        Column.of(
                                "s",
                                row -> printer.substitution(
                                        row.after().s(), row.baseline().s()))));
    }

    /** The lecture's table, with its pictures. */
    public Trace withTrees(Derivation<State, Site> derivation) {
        return lectureTable().of(derivation).with(trees(derivation));
    }

    /** The equations before a step, with the chosen one marked. */
    public Column<State, Site> problem(String id) {
        return Column.of(id, row -> {
            List<Formula> members = new ArrayList<>(changes(row.before(), row.previous()));
            int chosen = row.step().focus().index();
            members.set(chosen, members.get(chosen).marked(Mark.CHOSEN));
            return new FormulaSet(members);
        });
    }

    /** The chosen equation, with the place marked if the step fails on it. */
    public Column<State, Site> equation() {
        return Column.of(
                "equation",
                row -> Failures.pair(
                        row.before().p().get(row.step().focus().index()),
                        Set.of("conflict", "check").contains(row.step().rule()),
                        rules.printer));
    }

    /** The problem's two sides as trees, under the bindings that each row has reached. */
    public Aids trees(Derivation<State, Site> derivation) {
        return new StepTrees(rules.problem, TermsToUnify.of(rules.problem)).along(derivation, rules::known);
    }

    /** The equations, with what the step before them has added or substituted marked. */
    public List<Formula> changes(State state, Optional<Step<State, Site>> previous) {
        Printer printer = rules.printer;
        if (previous.isEmpty()) {
            return printer.equations(state.p()).members();
        }
        // A student may write them in any order, so each is traced back by its value.
        Map<Equation, Equation> origins = new HashMap<>();
        Replacer substitute = new Replacer(rules.known(state)::image);
        for (Equation old : previous.get().before().rest(previous.get().focus().index())) {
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
}
