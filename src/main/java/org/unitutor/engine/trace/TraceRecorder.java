package org.unitutor.engine.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Lengths;

/** Takes down the rows of a procedure as it runs, until the budget is spent. */
public final class TraceRecorder {

    /** What the punctuation and the action add to a row's terms. */
    private static final int ROW_OVERHEAD = 200;

    private final List<String> columns;
    private final Budget budget;
    private final long started = System.nanoTime();
    private final List<Trace.Row> rows = new ArrayList<>();
    private final List<Supplier<List<Picture>>> pictures = new ArrayList<>();
    private long length;
    private boolean truncated;

    public TraceRecorder(List<String> columns, Budget budget) {
        this.columns = columns;
        this.budget = budget;
    }

    /** Pays for a row whose terms take about this many characters. Once a row does not fit, no later one does. */
    public boolean fits(long terms) {
        length = Lengths.add(length, terms + ROW_OVERHEAD);
        truncated = truncated
                || rows.size() >= budget.steps()
                || length > budget.length()
                || System.nanoTime() - started > budget.time().toNanos();
        return !truncated;
    }

    public void add(String rule, Message reason, boolean failed, List<Formula> cells, Supplier<List<Picture>> drawn) {
        rows.add(new Trace.Row(rows.size() + 1, rows.size(), rule, Trace.named(columns, cells), reason, failed));
        pictures.add(drawn);
    }

    public boolean truncated() {
        return truncated;
    }

    /** The whole table goes with the pictures of its last row. */
    public Trace trace() {
        IntFunction<List<Picture>> drawn = row -> rows.isEmpty()
                ? List.of()
                : pictures.get((row == 0 ? rows.size() : row) - 1).get();
        return new Trace(columns, rows, truncated, Aids.NONE.drawing(drawn));
    }
}
