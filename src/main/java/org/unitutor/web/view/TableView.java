package org.unitutor.web.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.unitutor.engine.report.Trace;
import org.unitutor.render.BreakableText;
import org.unitutor.render.TextWidth;
import org.unitutor.render.Typesetter;

/**
 * How much width a trace table asks for. The browser lays the table out, and these estimates steer it.
 *
 * @param ems the width at which every equation and binding fits on one line
 * @param size {@code narrow}, {@code medium} or {@code wide}, by the width at which no term has to break
 * @param packed its terms are equations packed into tuples, whose brackets need a word of explanation
 */
public record TableView(List<ColumnView> columns, long ems, String size, boolean packed) {
    /** Only about this many rows are measured, spread over the table. */
    private static final int MEASURED_ROWS = 60;

    /** A term that is wider than this many ems gets no more of the table for that. */
    private static final double WIDEST_TERM = 30;

    private static final int MOST_CHARACTERS = 64;
    private static final double CELL_PADDING = 1;

    /** A cell's padding, and the space for a mark's border and an indent. */
    private static final double MARGINS = CELL_PADDING + 0.8;

    /** The widths of the table's type and of its headings, as multiples of what {@link TextWidth} estimates. */
    private static final double CONDENSED = 0.92;

    private static final double BOLD = 1.15;

    /** Sentences are given at least this many ems, or as many as they need on one line. */
    private static final double SENTENCE = 12;

    /**
     * The table keeps space for the column's widest term, but at most {@code share} per cent of its own width plus {@code offset}
     * ems. That gives each column what it cannot do without, and divides the rest by what the widest terms need.
     */
    public record ColumnView(String id, String widest, long share, double offset) {}

    private record ColumnNeed(String id, String widest, double leastEms, double termEms, double lineEms) {}

    static TableView of(Trace trace, List<Trace.Row> shown, Typesetter typeset) {
        List<Trace.Row> measured = new ArrayList<>();
        for (int i = shown.size() - 1; i >= 0; i -= 1 + shown.size() / MEASURED_ROWS) {
            measured.add(shown.get(i));
        }
        List<ColumnNeed> needs = trace.columns().stream()
                .map(column -> need(trace, column, measured, typeset))
                .toList();
        double terms = needs.stream().mapToDouble(ColumnNeed::termEms).sum();
        double least = needs.stream().mapToDouble(ColumnNeed::leastEms).sum();
        return new TableView(
                needs.stream().map(need -> column(need, least, terms)).toList(),
                Math.round(needs.stream().mapToDouble(ColumnNeed::lineEms).sum()),
                terms < 48 ? "narrow" : terms < 62 ? "medium" : "wide",
                trace.aids().preface().stream()
                        .anyMatch(sentence -> sentence.key().equals("preface.packed")));
    }

    private static ColumnView column(ColumnNeed need, double least, double terms) {
        long share = terms > least ? (long) (100 * (need.termEms - need.leastEms) / (terms - least)) : 0;
        double offset = CONDENSED * (need.leastEms - least * share / 100) - CELL_PADDING;
        return new ColumnView(need.id, need.widest, share, Math.floor(10 * offset) / 10);
    }

    private static ColumnNeed need(Trace trace, String column, List<Trace.Row> rows, Typesetter typeset) {
        double heading = Stream.of(typeset.text(trace.heading(column)).split(" "))
                .mapToDouble(word -> BOLD * TextWidth.ems(word))
                .max()
                .orElseThrow();
        List<BreakableText> cells = rows.stream()
                .map(row -> typeset.breakable(requireNonNull(row.cells().get(column)), true))
                .toList();
        Optional<BreakableText> widest =
                cells.stream().map(BreakableText::widestTerm).max(Comparator.comparingDouble(BreakableText::ems));
        double least = most(heading, cells, BreakableText::leastEms);
        double term = Math.max(least, Math.min(widest.map(BreakableText::ems).orElse(0.0), WIDEST_TERM));
        double line = most(
                term,
                cells,
                cell -> Math.max(cell.widestLine(), Math.min(cell.ems(), column.equals("action") ? SENTENCE : 0)));
        String text = widest.map(BreakableText::plain).orElse("");
        return new ColumnNeed(
                column,
                text.substring(
                        0,
                        text.offsetByCodePoints(0, Math.min(MOST_CHARACTERS, text.codePointCount(0, text.length())))),
                least + MARGINS,
                term + MARGINS,
                Math.min(line, 2 * WIDEST_TERM) + MARGINS);
    }

    private static double most(double atLeast, List<BreakableText> cells, ToDoubleFunction<BreakableText> ems) {
        return cells.stream().mapToDouble(ems).reduce(atLeast, Math::max);
    }
}
