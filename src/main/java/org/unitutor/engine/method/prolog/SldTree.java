package org.unitutor.engine.method.prolog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Series;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Term;

/** Takes down a search's edges as the rows of a trace, until the budget is spent. */
final class SldTree {
    private static final List<String> COLUMNS = List.of("goals", "action", "unifier");
    private static final int MOST_GOALS = 8;

    /** The printer cuts a term short at about this length. */
    private static final int LONGEST_TERM = 500;

    private final Budget budget;
    private final BindingStore store;
    private final PrologUnifier unifying;
    private final Printer printer;
    private final List<Trace.Row> rows = new ArrayList<>();
    private final Map<Integer, Message> leaves = new HashMap<>();
    private long length;
    private boolean full;

    SldTree(Budget budget, BindingStore store, PrologUnifier unifying, Printer printer) {
        this.budget = budget;
        this.store = store;
        this.unifying = unifying;
        this.printer = printer;
    }

    /** Gives the new row's id, or 0 if there is no room for it. */
    int add(int parent, GoalList goals, SldEdge edge) {
        full = full || rows.size() >= budget.steps();
        if (full) {
            return 0;
        }
        Formula shown = shown(goals);
        PrologUnifier.SizedTable table = edge.unification() == null ? null : unifying.table(edge.unification());
        length += edge.length() + LONGEST_TERM / 2 + (table == null ? 0 : table.length());
        full = length > budget.length();
        if (full) {
            return 0;
        }
        Optional<Failure> failure = Optional.ofNullable(edge.unification()).flatMap(PrologUnifier.Unified::failure);
        Formula unifier = edge.binding()
                .<Formula>map(outcome -> printer.substitution(outcome.unifier()))
                .orElseGet(() -> failure.<Formula>map(Failure::message).orElse(Formula.text("")));
        int id = rows.size() + 1;
        rows.add(new Trace.Row(
                id,
                parent,
                edge.rule(),
                Trace.named(COLUMNS, List.of(shown, edge.action(), unifier)),
                edge.action(),
                edge.fails(),
                table == null ? null : table.trace()));
        leaves.remove(parent);
        leaves.put(
                id,
                Message.of(
                        Set.of("pruned", "error").contains(edge.rule())
                                ? "leaf." + edge.rule()
                                : edge.fails() ? "leaf.failed" : "leaf.open"));
        return id;
    }

    /** Under a negation, only its own goals are being proved. The empty list of them is the empty clause. */
    private Formula shown(GoalList goals) {
        List<Formula> shown = new ArrayList<>();
        for (GoalList rest = goals; rest != null && !rest.refutes(); rest = rest.rest()) {
            if (shown.size() == MOST_GOALS) {
                shown.add(Formula.text("…"));
                break;
            }
            Term goal = store.resolve(rest.first());
            length += 2 * Math.min(goal.length(), LONGEST_TERM);
            shown.add(shown.isEmpty() ? printer.term(goal).marked(Mark.CHOSEN) : printer.term(goal));
        }
        return new Series(shown);
    }

    void answered(int row, int number) {
        leaves.replace(row, Message.of("leaf.answer", number));
    }

    /** Drops what came after this row, unless it is 0. */
    void endAt(int row) {
        if (row > 0) {
            rows.subList(row, rows.size()).clear();
            leaves.keySet().removeIf(id -> id > row);
            full = false;
        }
    }

    boolean full() {
        return full;
    }

    Trace trace() {
        return new Trace(COLUMNS, rows, full, Aids.NONE).ending(leaves);
    }
}
