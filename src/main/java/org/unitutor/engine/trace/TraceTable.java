package org.unitutor.engine.trace;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaLength;
import org.unitutor.engine.report.Trace;

/** Lays a derivation out as a table, with one row for each step. A method chooses the columns. */
public record TraceTable<S, F>(Calculus<S, F> rules, List<Column<S, F>> columns) {
    public Trace of(Derivation<S, F> derivation) {
        return trace(derivation, node -> new TableRow<>(node.step(), derivation.previous(node), true));
    }

    /** Without the marks on changes, which would point to a planted error. */
    public Trace unmarked(Derivation<S, F> derivation) {
        return trace(derivation, node -> new TableRow<>(node.step(), Optional.empty(), false));
    }

    /** As many of the first rows as fit in the budget. */
    public Trace within(Budget budget, Derivation<S, F> derivation) {
        List<Derivation.Node<S, F>> nodes = derivation.nodes();
        long left = budget.length();
        for (int rows = 0; rows < nodes.size(); rows++) {
            left = charactersAfter(nodes.get(rows).step(), left);
            if (left < 0 || rows >= budget.steps()) {
                return of(new Derivation<>(derivation.start(), nodes.subList(0, rows), Derivation.Stop.OUT_OF_SPACE));
            }
        }
        return of(derivation);
    }

    /**
     * How many of these characters are left after the step's row, which is negative if the row does not fit. The cells are
     * measured, because an action or a unifier can be far longer than the states before and after it.
     */
    public long charactersAfter(Step<S, F> step, long characters) {
        long states = rules.length(step);
        return states > characters
                ? characters - states
                : characters
                        - Math.max(
                                states,
                                FormulaLength.length(cells(new TableRow<>(step, Optional.empty(), true)), characters));
    }

    public List<String> ids() {
        return columns.stream().map(Column::id).toList();
    }

    private Trace trace(Derivation<S, F> derivation, Function<Derivation.Node<S, F>, TableRow<S, F>> row) {
        return Trace.of(derivation, ids(), row.andThen(this::cells))
                .headed(columns.stream().collect(Collectors.toMap(Column::id, Column::heading)));
    }

    private List<Formula> cells(TableRow<S, F> row) {
        return columns.stream().map(column -> column.cell().apply(row)).toList();
    }
}
