package org.unitutor.exercise.file;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.spec.QuestionKind;

/** Reads the keys of one question, or the set's defaults for them. */
public final class QuestionKeys {
    /** The keys whose value is one of a few words. */
    public static final Map<String, List<String>> CHOICES = Map.of(
            "kind", ids(QuestionKind.values()),
            "method", Tutor.methodIds(),
            "notation",
                    Stream.concat(Stream.of("auto"), ids(Notation.values()).stream())
                            .toList(),
            "slash", Arrays.stream(Slash.values()).map(Slash::id).toList(),
            "expect", List.of("solvable", "unsolvable"),
            "want", List.of("less-general", "another-mgu"),
            "of", List.of("terms", "substitutions"),
            "outcome", ids(Recipe.Ending.values()));

    /** The keys that a set may give once for all its questions. */
    static final List<String> DEFAULTS =
            List.of("kind", "points", "method", "notation", "context", "slash", "acceptChains", "occursCheck");

    /** Further such keys, which are among the set's terms. The editor's form keeps them with the set. */
    public static final List<String> TERMS = List.of("penalty", "vary", "needsReason", "typed", "strict");

    private static final List<String> HEADING = List.of("id", "kind", "prompt", "points");
    private static final List<String> SCORING = List.of("attempts", "penalty", "explanation");
    private static final List<String> READING = List.of("method", "notation", "context", "slash");
    private static final List<String> COMMON =
            Stream.of(HEADING, SCORING, READING).flatMap(List::stream).toList();
    static final List<String> ALL = Stream.concat(
                    COMMON.stream(), Arrays.stream(QuestionKind.values()).flatMap(kind -> kind.keys().stream()))
            .distinct()
            .toList();

    private QuestionKeys() {}

    /** All the keys that a question of this kind may have. */
    public static List<String> of(QuestionKind kind) {
        return Stream.of(HEADING, kind.keys(), SCORING, kind.hasTerms() ? READING : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    /** The question's own values, over those of the defaults that its kind has a use for. */
    static Map<String, Object> question(FileSection section, Map<String, Object> defaults) {
        Map<String, Object> own = read(section, ALL);
        Map<String, Object> values = new LinkedHashMap<>(defaults);
        values.putAll(own);
        QuestionKind kind = QuestionKind.of((String) values.get("kind"));
        Predicate<String> unused = key -> !of(kind).contains(key);
        if (section.entry("kind").isEmpty() || own.containsKey("kind")) {
            own.keySet().stream()
                    .filter(key -> unused.test(key) && !COMMON.contains(key))
                    .forEach(key -> section.fault(key, Message.of("file.unused-key", Ids.of(kind), key)));
        }
        values.keySet().removeIf(unused);
        values.put("kind", Ids.of(kind));
        return values;
    }

    static Map<String, Object> read(FileSection section, List<String> keys) {
        Map<String, Object> values = new LinkedHashMap<>();
        keys.stream()
                .filter(key -> section.entry(key).isPresent())
                .forEach(key -> value(section, key).ifPresent(value -> values.put(key, value)));
        return values;
    }

    private static Optional<?> value(FileSection section, String key) {
        List<String> choices = CHOICES.get(key);
        if (choices != null) {
            return section.parse(key, text -> ValueParsers.oneOf(text, choices));
        }
        return switch (key) {
            case "id" -> section.parse(key, ValueParsers::id);
            case "points" -> section.parse(key, ValueParsers::number);
            case "attempts" -> section.parse(key, ValueParsers::attempts);
            case "penalty" -> section.parse(key, ValueParsers::penalty);
            case "difficulty" -> section.parse(key, text -> ValueParsers.whole(text, 1, Recipe.HARDEST));
            case "acceptChains", "needsReason", "occursCheck", "typed", "strict", "vary", "holds" ->
                section.parse(key, ValueParsers::flag);
            case "filling", "variables" ->
                Optional.of(section.list(key).stream()
                        .map(item -> requireNonNullElse(item.text(), ""))
                        .toList());
            case "generate" ->
                section.entry(key).map(entry -> nested(section, entry, List.of("difficulty", "outcome"), 1));
            case "statements" ->
                Optional.of(section.list(key).stream()
                        .map(item -> nested(section, item, List.of("text", "holds", "explanation"), 2))
                        .toList());
            default -> section.text(key);
        };
    }

    /** The first {@code required} keys must be there. */
    private static Map<String, Object> nested(FileSection outer, FileValue entry, List<String> keys, int required) {
        FileSection section = outer.within(entry, keys);
        keys.stream()
                .limit(entry.keys() == null ? 0 : required)
                .filter(key -> section.entry(key).isEmpty())
                .forEach(key -> section.fault(key, Message.of("file.missing-key", key)));
        return read(section, keys);
    }

    private static List<String> ids(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Ids::of).toList();
    }
}
