package org.unitutor.exercise.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.unitutor.engine.display.Message;

/** Tells the four forms of a problem-set file apart by their content, and gives each the shape of the YAML one. */
final class SetTextReader {
    private static final Pattern STRUCTURED = Pattern.compile(
            "(?im)(?:^|[{,])[ \\t]*+\"?(?:questions|title|format)\"?[ \\t]*+:|^[ -]*+problem:|\\{\\s*+\"problem\"\\s*+:");
    private static final Pattern HEADING = Pattern.compile("[^=≡≐≟~,;(\\[{]*+");

    private static final Pattern LABEL = Pattern.compile(
            "^(?:[-–—*•] ++|(?:\\p{L}++\\.? ?)?[0-9]++[a-z]?: ++|\\p{L}{3,}+: ++|(?i:problem|exercise|question) [0-9]++[a-z]?[.)] ++)");

    /** Spreadsheets had columns of their own with these names before they were keys, and must keep their meaning. */
    private static final List<String> NOT_COLUMNS = List.of("attempts", "penalty", "vary");

    private SetTextReader() {}

    /** The columns of a CSV file that are named like a key of a question, and are not read as one. */
    static List<String> ignoredKeys(String text) {
        return form(text).equals("csv")
                ? NOT_COLUMNS.stream()
                        .filter(key -> CsvTable.headerAt(text.lines().toList(), Set.of(key)) >= 0)
                        .toList()
                : List.of();
    }

    /** The usual file name ending of the text's form. */
    static String form(String text) {
        boolean structured = STRUCTURED.matcher(text).find();
        if (structured && text.stripLeading().startsWith("{")) {
            return "json";
        }
        if (CsvTable.headerAt(text.lines().toList(), Set.of("problem")) >= 0) {
            return "csv";
        }
        return structured ? "yaml" : "txt";
    }

    static FileValue read(String text) {
        return switch (form(text)) {
            case "csv" -> rows(CsvTable.find(text, Set.of("problem")).orElseThrow());
            case "txt" -> lines(text.lines().toList());
            default -> YamlText.read(text);
        };
    }

    private static FileValue rows(CsvTable table) {
        List<FileValue> questions = new ArrayList<>();
        for (CsvTable.CsvRow row : table.rows()) {
            Map<String, FileValue> keys = new LinkedHashMap<>();
            table.cells(row).forEach((key, cell) -> keys.put(key, FileValue.of(row.number(), cell)));
            // A spreadsheet may have columns of its own, such as "notes". One that is nearly a key is left in, as a
            // fault.
            keys.keySet()
                    .removeIf(column -> QuestionKeys.ALL.stream()
                            .filter(key -> !NOT_COLUMNS.contains(key))
                            .noneMatch(key -> FileSection.distance(key, column) <= key.length() / 3));
            questions.add(FileValue.of(row.number(), keys));
        }
        return FileValue.of(1, Map.of("questions", FileValue.of(table.headerLine(), questions)));
    }

    /** One problem a line. A first line with no sign, bracket or comma is the title, and # starts a comment. */
    private static FileValue lines(List<String> lines) {
        Map<String, FileValue> set = new LinkedHashMap<>();
        List<FileValue> questions = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = TextDecoder.trim(lines.get(i));
            if (line.matches("[\\s,;]*+") || line.startsWith("#") || line.startsWith("%")) {
                continue;
            }
            if (set.isEmpty() && questions.isEmpty() && HEADING.matcher(line).matches()) {
                set.put("title", FileValue.of(i + 1, line));
            } else if (HEADING.matcher(line).matches() && !line.matches(".* and .*")) {
                throw InvalidFileException.at(i + 1, Message.of("file.no-equation"));
            } else {
                questions.add(FileValue.of(
                        i + 1,
                        Map.of(
                                "problem",
                                FileValue.of(i + 1, LABEL.matcher(line).replaceFirst("")))));
            }
        }
        set.put("questions", FileValue.of(1, questions));
        return FileValue.of(1, set);
    }
}
