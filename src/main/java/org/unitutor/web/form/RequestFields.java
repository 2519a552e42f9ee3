package org.unitutor.web.form;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Slash;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.web.error.RefusalException;
import tools.jackson.databind.JsonNode;

/** Checks the fields of a request, from JSON or from a form. Each refusal names its field. */
public final class RequestFields {
    private static final String AUTO = "auto";

    private RequestFields() {}

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw RefusalException.badField(field, Message.of("request.missing", field));
        }
        return value;
    }

    public static <T> T oneOf(String field, String value, List<T> choices, Function<T, String> id) {
        return choices.stream()
                .filter(choice -> id.apply(choice).equals(value))
                .findFirst()
                .orElseThrow(() -> RefusalException.badField(
                        field,
                        Message.of(
                                "request.one-of",
                                field,
                                choices.stream().map(id).collect(Collectors.joining(", ")))));
    }

    public static int between(String field, int value, int least, int most) {
        if (value < least || value > most) {
            throw RefusalException.badField(field, Message.of("request.between", field, least, most));
        }
        return value;
    }

    public static String method(@Nullable String method) {
        return method == null ? Query.DEFAULT_METHOD : oneOf("method", method, Tutor.methodIds(), id -> id);
    }

    /** The choices of notation, with {@code auto} first. */
    public static List<String> notations() {
        return Stream.concat(Stream.of(AUTO), Arrays.stream(Notation.values()).map(Notation::id))
                .toList();
    }

    public static @Nullable Notation notation(@Nullable String notation) {
        String id = notation == null ? AUTO : oneOf("notation", notation, notations(), same -> same);
        return id.equals(AUTO) ? null : Notation.valueOf(id.toUpperCase(Locale.ROOT));
    }

    public static @Nullable Slash slash(@Nullable String slash) {
        return slash == null ? null : oneOf("slash", slash, List.of(Slash.values()), Slash::id);
    }

    /** A set or a substitution as text. It may also come as replies give it: an array of equations, or an object. */
    public static @Nullable String formula(String field, @Nullable JsonNode value) {
        if (value == null || value.isNull() || value.isString()) {
            return value == null ? null : value.stringValue();
        }
        if (!value.isContainer() || !value.valueStream().allMatch(JsonNode::isString)) {
            throw RefusalException.badField(field, Message.of("request.formula", field));
        }
        Stream<String> members = value.isArray()
                ? value.valueStream().map(JsonNode::stringValue)
                : value.propertyStream()
                        .map(binding ->
                                binding.getKey() + " ↦ " + binding.getValue().stringValue());
        return members.collect(Collectors.joining(", ", "{", "}"));
    }

    /** One line of text, without its outer spaces. */
    public static String line(String field, @Nullable String value, int longest) {
        String line = required(field, value).strip();
        if (line.isEmpty()
                || line.length() > longest
                || line.codePoints()
                        .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
            throw RefusalException.badField(field, Message.of("request.line", field, longest));
        }
        return line;
    }

    /** A number as people type it, also with a decimal comma. */
    public static double number(String field, String text) {
        if (!text.strip().matches("[0-9]{1,6}([.,][0-9]{1,2})?")) {
            throw RefusalException.badField(field, Message.of("request.number", field));
        }
        return Double.parseDouble(text.strip().replace(',', '.'));
    }
}
