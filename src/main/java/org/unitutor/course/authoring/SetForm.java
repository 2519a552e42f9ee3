package org.unitutor.course.authoring;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Ids;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.file.QuestionKeys;
import org.unitutor.exercise.file.YamlText;
import org.unitutor.exercise.spec.DateTimeText;
import org.unitutor.exercise.spec.QuestionKind;
import org.unitutor.render.Decimals;
import org.unitutor.web.form.RequestFields;

/**
 * A set as the editor's fields hold it. It is only a view: what is kept and checked is the YAML that it stands for.
 *
 * @param questions the fields of each, such as {@code problem} and {@code statement2.holds}
 */
record SetForm(Map<String, String> settings, List<Map<String, String>> questions) {
    private static final List<String> SETTINGS = Stream.concat(
                    Stream.of(
                            "title",
                            "intro",
                            "opens",
                            "due",
                            "late",
                            "until",
                            "exam",
                            "minutes",
                            "accessCode",
                            "attempts",
                            "feedback",
                            "hints",
                            "reveal"),
                    QuestionKeys.TERMS.stream())
            .toList();

    /** The fields that hold a percentage, without its sign. */
    private static final Set<String> SHARES = Set.of("late", "penalty");

    private static final Map<String, Object> USUAL =
            Map.of("exam", false, "vary", false, "hints", true, "feedback", "immediate", "reveal", "after-due");
    private static final Pattern FIELD = Pattern.compile("q([0-9]{1,4})\\.(.+)");
    private static final int FEWEST_STATEMENTS = 4;

    static SetForm posted(Map<String, String> fields) {
        Map<Integer, Map<String, String>> questions = new TreeMap<>();
        fields.forEach((name, value) -> {
            Matcher field = FIELD.matcher(name);
            if (field.matches()) {
                questions
                        .computeIfAbsent(Integer.valueOf(field.group(1)), first -> new HashMap<>())
                        .put(field.group(2), value);
            }
        });
        questions
                .values()
                .forEach(question -> RequestFields.oneOf(
                        "kind", question.getOrDefault("kind", ""), List.of(QuestionKind.values()), Ids::of));
        return new SetForm(fields, new ArrayList<>(questions.values()));
    }

    /** Empty if the fields could not show all that the file says. */
    static Optional<SetForm> of(ProblemSetFile file) {
        Map<String, String> settings = new HashMap<>();
        file.settings().forEach((key, value) -> settings.put(key, shown(key, value)));
        boolean offsets = Stream.of("opens", "due", "until")
                .anyMatch(key -> DateTimeText.hasOffset(settings.getOrDefault(key, "")));
        return file.whole() && !offsets
                ? Optional.of(new SetForm(
                        settings,
                        file.questions().stream().map(SetForm::flat).collect(Collectors.toCollection(ArrayList::new))))
                : Optional.empty();
    }

    private static Map<String, String> flat(Map<String, Object> question) {
        Map<String, String> fields = new HashMap<>();
        question.forEach((key, value) -> {
            if (value instanceof Map<?, ?> parts) {
                parts.forEach((part, inner) -> fields.put(part.toString(), shown(inner)));
            } else if (key.equals("statements") && value instanceof List<?> statements) {
                for (int i = 0; i < statements.size(); i++) {
                    String prefix = "statement" + i + ".";
                    ((Map<?, ?>) statements.get(i)).forEach((part, inner) -> fields.put(prefix + part, shown(inner)));
                }
            } else {
                fields.put(key, shown(key, value));
            }
        });
        return fields;
    }

    private static String shown(String key, Object value) {
        if (key.equals("attempts") && value.equals(0)) {
            return "unlimited";
        }
        return SHARES.contains(key) ? Decimals.format((Double) value * 100) : shown(value);
    }

    private static String shown(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Object::toString).collect(Collectors.joining("\n"));
        }
        return value instanceof Double number ? Decimals.format(number) : value.toString();
    }

    /** How many rows of statements to show: always one that is empty. */
    public int statementRows(Map<String, String> question) {
        return Math.max(FEWEST_STATEMENTS, statements(question).size() + 1);
    }

    /** Whether the question departs from the terms of the set. */
    public boolean hasOwnTerms(Map<String, String> question) {
        return Stream.concat(Stream.of("attempts"), QuestionKeys.TERMS.stream())
                .anyMatch(key -> !question.getOrDefault(key, "").isBlank());
    }

    /** A new question gets an id that none has had, or it would inherit the old one's submissions. */
    void add(QuestionKind kind, Collection<String> usedBefore) {
        Set<String> used = new HashSet<>(usedBefore);
        questions.forEach(question -> used.add(question.getOrDefault("id", "")));
        String id = Stream.iterate(questions.size() + 1, n -> n + 1)
                .map(String::valueOf)
                .filter(name -> !used.contains(name))
                .findFirst()
                .orElseThrow();
        questions.add(new HashMap<>(Map.of("id", id, "kind", Ids.of(kind))));
    }

    /** Gives the question with this id another problem, notation and context. One without an id has its number. */
    void restate(String id, ProblemText text) {
        for (int i = 0; i < questions.size(); i++) {
            String own = questions.get(i).getOrDefault("id", "").strip();
            if (id.equals(own.isEmpty() ? Integer.toString(i + 1) : own)) {
                questions
                        .get(i)
                        .putAll(Map.of(
                                "problem",
                                text.problem(),
                                "notation",
                                text.notation() == null ? "" : text.notation().id(),
                                "context",
                                text.context()));
            }
        }
    }

    /** Values that a menu shows as its default are left out, so that a form gives one text however it was filled. */
    String yaml() {
        Map<String, Object> set = new LinkedHashMap<>(Map.of("format", 1));
        SETTINGS.forEach(key -> put(set, key, settings.get(key)));
        USUAL.forEach(set::remove);
        Map<String, Object> late = new LinkedHashMap<>();
        Optional.ofNullable(set.remove("late")).ifPresent(credit -> late.put("credit", credit));
        Optional.ofNullable(set.remove("until")).ifPresent(until -> late.put("until", until));
        if (!late.isEmpty()) {
            set.put("late", late);
        }
        set.put("questions", questions.stream().map(SetForm::nested).toList());
        return YamlText.write(set);
    }

    private static Map<String, Object> nested(Map<String, String> fields) {
        Map<String, Object> question = new LinkedHashMap<>();
        for (String key : QuestionKeys.of(QuestionKind.of(fields.get("kind")))) {
            switch (key) {
                case "generate" -> {
                    if (!fields.getOrDefault("difficulty", "").isBlank()) {
                        question.put(key, some(fields, "", "difficulty", "outcome"));
                    }
                }
                case "statements" -> question.put(key, statements(fields));
                case "filling", "variables" ->
                    Optional.of(fields.getOrDefault(key, "")
                                    .lines()
                                    .map(String::strip)
                                    .filter(line -> !line.isEmpty())
                                    .toList())
                            .filter(lines -> !lines.isEmpty())
                            .ifPresent(lines -> question.put(key, new ArrayList<>(lines)));
                default -> put(question, key, fields.get(key));
            }
        }
        return question;
    }

    private static List<Map<String, Object>> statements(Map<String, String> fields) {
        List<Map<String, Object>> statements = new ArrayList<>();
        for (int i = 0; fields.containsKey("statement" + i + ".text"); i++) {
            Map<String, Object> statement = some(fields, "statement" + i + ".", "text", "holds", "explanation");
            if (statement.containsKey("text") || statement.containsKey("explanation")) {
                statement.putIfAbsent("holds", false);
                statements.add(statement);
            }
        }
        return statements;
    }

    private static Map<String, Object> some(Map<String, String> fields, String prefix, String... keys) {
        Map<String, Object> values = new LinkedHashMap<>();
        Stream.of(keys).forEach(key -> put(values, key, fields.get(prefix + key)));
        return values;
    }

    /** Numbers and truth values go in as such, so that the YAML needs no quotes round them. */
    private static void put(Map<String, Object> values, String key, @Nullable String typed) {
        String text = requireNonNullElse(typed, "").replace("\r\n", "\n").strip();
        if (SHARES.contains(key) && !text.isEmpty()) {
            values.put(key, text.endsWith("%") ? text : text + "%");
        } else if (text.matches("0|[1-9][0-9]{0,8}")) {
            values.put(key, Integer.valueOf(text));
        } else if (!text.isEmpty()) {
            values.put(key, text.matches("true|false") ? Boolean.valueOf(text) : text);
        }
    }
}
