package org.unitutor.engine.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaLength;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Lays steps between goals out as rows. A method picks its columns from the cells that are known here. */
public final class GoalTable {
    /** A column, with the key of its heading and what it shows of a step. */
    public record Column(String id, String heading, BiFunction<GoalTable, Step<Goal, Site>, Formula> cell) {
        public static Column of(String id, BiFunction<GoalTable, Step<Goal, Site>, Formula> cell) {
            return new Column(id, "column." + id, cell);
        }
    }

    public static final Column P = Column.of("p", (table, step) -> table.before(step, table.equation(step)));

    public static final Column ACTION = Column.of("action", (table, step) -> step.action());
    public static final Column S = new Column("s", "column.just-s", GoalTable::bindings);

    private final GoalRules rules;
    private final List<Column> columns;

    public GoalTable(GoalRules rules, List<Column> columns) {
        this.rules = rules;
        this.columns = columns;
    }

    public Trace of(Derivation<Goal, Site> derivation) {
        return Trace.of(derivation, columns.stream().map(Column::id).toList(), node -> cells(node.step()))
                .headed(columns.stream().collect(Collectors.toMap(Column::id, Column::heading)));
    }

    /** As many of the first rows as the budget has room for. */
    public Trace within(Budget budget, Derivation<Goal, Site> derivation) {
        List<Derivation.Node<Goal, Site>> nodes = derivation.nodes();
        long room = budget.length();
        for (int rows = 0; rows < nodes.size(); rows++) {
            room = roomAfter(nodes.get(rows).step(), room);
            if (room < 0 || rows >= budget.steps()) {
                return of(new Derivation<>(derivation.start(), nodes.subList(0, rows), Derivation.Stop.OUT_OF_SPACE));
            }
        }
        return of(derivation);
    }

    private List<Formula> cells(Step<Goal, Site> step) {
        return columns.stream().map(column -> column.cell.apply(this, step)).toList();
    }

    /**
     * What is left of a trace's room after this step's row, which is negative if the row does not fit. The cells are
     * measured, because an action or a unifier can be far longer than the goals before and after it.
     */
    public long roomAfter(Step<Goal, Site> step, long room) {
        long goals = rules.length(step);
        return room - (goals > room ? goals : Math.max(goals, FormulaLength.length(cells(step), room)));
    }

    /** P before a step, with this in place of its chosen equation. */
    public FormulaSet before(Step<Goal, Site> step, Formula chosen) {
        List<Formula> members = new ArrayList<>(rules.show(step.before().p()).members());
        members.set(step.focus().index(), step.focus().position().isEmpty() ? chosen.marked(Mark.CHOSEN) : chosen);
        return new FormulaSet(members);
    }

    /** P after a step, with what is new in it marked. If the step fails, the equation that it fails on is marked. */
    public FormulaSet after(Step<Goal, Site> step) {
        Goal after = step.after().orElse(null);
        if (after == null) {
            List<Formula> members =
                    new ArrayList<>(rules.show(step.before().p()).members());
            members.set(step.focus().index(), equation(step));
            return new FormulaSet(members);
        }
        Set<Equation> old = new HashSet<>(step.before().p());
        return new FormulaSet(after.p().stream()
                .map(equation -> old.contains(equation)
                        ? rules.show(equation)
                        : rules.show(equation).marked(Mark.CHANGED))
                .toList());
    }

    private Formula equation(Step<Goal, Site> step) {
        Equation equation = step.before().p().get(step.focus().index());
        boolean syntactic = step.rule().equals("conflict") || step.rule().equals("check");
        return syntactic ? Failures.pair(equation, true, rules.printer) : rules.show(equation);
    }

    private Bindings bindings(Step<Goal, Site> step) {
        return bindings(
                step.after().orElse(step.before()).images(), step.before().images(), rules.problem);
    }

    /** The problem's variables with these images, for a sentence. */
    public static Bindings abridged(List<Term> images, Problem problem) {
        Map<Var, Term> bindings = new LinkedHashMap<>();
        problem.variables().forEach(variable -> bindings.put(variable, images.get(bindings.size())));
        return problem.printer().abridged().substitution(new Substitution(bindings));
    }

    /** The problem's variables with these images. Those that differ from the {@code earlier} ones are marked. */
    public static Bindings bindings(List<Term> images, List<Term> earlier, Problem problem) {
        Printer printer = problem.printer();
        List<Bindings.Binding> bindings = new ArrayList<>();
        int i = 0;
        for (Var variable : problem.variables()) {
            Term image = images.get(i);
            if (!image.equals(variable)) {
                bindings.add(new Bindings.Binding(
                        printer.term(variable), printer.term(image), !image.equals(earlier.get(i))));
            }
            i++;
        }
        return new Bindings(bindings);
    }
}
