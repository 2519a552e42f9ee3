package org.unitutor.export;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.render.StyledText;
import org.unitutor.render.Typesetter;

/**
 * A table for a page of fixed width.
 *
 * @param rows the column heads, and then the trace's rows
 * @param shares the part of the width that each column gets
 */
record TableLayout(List<List<List<StyledText>>> rows, List<Double> shares) {

    /** A row has to fit on one page, so a cell is cut after this many characters. */
    private static final int LONGEST_CELL = 700;

    static TableLayout of(Document.TableBlock table, Typesetter typeset) {
        List<List<List<StyledText>>> rows = Stream.concat(Stream.of(table.heads()), table.rows().stream())
                .map(row -> row.stream()
                        .map(cell -> typeset.pieces(cell, LONGEST_CELL))
                        .toList())
                .toList();
        double[] needs = IntStream.range(0, table.heads().size())
                .mapToDouble(column -> Math.pow(
                        rows.stream()
                                        .mapToInt(row -> longestLine(row.get(column)))
                                        .max()
                                        .orElse(0)
                                + 2,
                        0.6))
                .toArray();
        double total = Arrays.stream(needs).sum();
        double[] shares = IntStream.range(0, needs.length)
                .mapToDouble(column -> Math.max(needs[column] / total, least(rows, column)))
                .toArray();
        double spare = IntStream.range(0, needs.length)
                .mapToDouble(column -> shares[column] - least(rows, column))
                .sum();
        double excess = Arrays.stream(shares).sum() - 1;
        return new TableLayout(
                rows,
                IntStream.range(0, needs.length)
                        .mapToObj(column -> shares[column] - excess * (shares[column] - least(rows, column)) / spare)
                        .toList());
    }

    /** Space for the column's longest word, within reason. */
    private static double least(List<List<List<StyledText>>> rows, int column) {
        int word = rows.stream()
                .flatMap(row -> Arrays.stream(row.get(column).stream()
                        .map(StyledText::text)
                        .collect(Collectors.joining())
                        .split(" ", -1)))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return Math.min(0.03 + 0.011 * Math.min(word, 12), 0.95 / rows.get(0).size());
    }

    private static int longestLine(List<StyledText> cell) {
        int longest = 0;
        int line = 0;
        for (StyledText piece : cell) {
            line = piece.kind() == StyledText.TextStyle.LINE_BREAK
                    ? 0
                    : line + piece.text().length();
            longest = Math.max(longest, line);
        }
        return Math.min(longest, 150);
    }
}
