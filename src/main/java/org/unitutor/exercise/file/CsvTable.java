package org.unitutor.exercise.file;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.unitutor.engine.display.Message;

/** A CSV file, with any of the usual separators, and perhaps a title above its header. */
record CsvTable(int headerLine, List<String> header, List<CsvRow> rows) {
    private static final int LINES_TO_SEARCH = 20;

    record CsvRow(int number, List<String> cells) {}

    /** A header as it is compared: "First Name" is {@code firstname}. */
    static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The table whose header has one of these keys, if there is one. */
    static Optional<CsvTable> find(String text, Set<String> wanted) {
        List<String> lines = text.lines().toList();
        int at = headerAt(lines, wanted);
        if (at < 0) {
            return Optional.empty();
        }
        String separator = separator(lines.get(at));
        return Optional.of(read(lines.subList(at + 1, lines.size()), at + 1, keys(lines.get(at)), separator));
    }

    /** The index of the first line with one of these keys for a cell, or -1. A line of YAML is no header. */
    static int headerAt(List<String> lines, Set<String> wanted) {
        return IntStream.range(0, Math.min(lines.size(), LINES_TO_SEARCH))
                .filter(i -> !lines.get(i).matches("[ -]*+\\w++:.*|[ -]++\\w++")
                        && keys(lines.get(i)).stream().anyMatch(wanted::contains))
                .findFirst()
                .orElse(-1);
    }

    private static List<String> keys(String header) {
        return Arrays.stream(header.split(Pattern.quote(separator(header)), -1))
                .map(CsvTable::key)
                .toList();
    }

    /** The commonest, or a character that no text has. */
    private static String separator(String header) {
        return Stream.of("\0", "\t", ";", ",", "|")
                .max(Comparator.comparing(sign -> header.split(Pattern.quote(sign), -1).length))
                .orElseThrow();
    }

    /** A table of one column has no separator, so a comma in it needs no quotes. */
    private static CsvTable read(List<String> body, int headerLine, List<String> header, String separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(!separator.equals("\t"))
                .get();
        List<CsvRow> rows = new ArrayList<>();
        int number = headerLine + 1;
        try (CSVParser parser = format.parse(new StringReader(String.join("\n", body)))) {
            for (CSVRecord row : parser) {
                List<String> cells = row.stream().map(TextDecoder::trim).toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())
                        && !cells.stream().map(CsvTable::key).toList().equals(header)) {
                    rows.add(new CsvRow(number, cells));
                }
                number = headerLine + (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException broken) {
            throw InvalidFileException.at(number, Message.of("file.open-quote"));
        }
        return new CsvTable(headerLine, header, rows);
    }

    /** The row's cells that are not empty, by their keys. */
    Map<String, String> cells(CsvRow row) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < row.cells.size(); i++) {
            if (row.cells.get(i).isEmpty()) {
                continue;
            }
            if (i >= header.size()) {
                throw InvalidFileException.at(row.number, Message.of("file.extra-cells"));
            }
            if (!header.get(i).isEmpty() && cells.put(header.get(i), row.cells.get(i)) != null) {
                throw InvalidFileException.at(headerLine, Message.of("file.repeated-column", header.get(i)));
            }
        }
        return cells;
    }
}
