package org.unitutor.web.error;

import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.unitutor.engine.display.Message;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.MismatchedInputException;

/** Explains why a JSON body was not taken. It says which field is at fault, and never which Java type. */
public final class JsonRefusals {
    private JsonRefusals() {}

    /** The refusal for what Jackson threw, or with no {@code cause} for a body that is no object. */
    public static RefusalException of(@Nullable Throwable cause) {
        if (cause != null && cause.getCause() instanceof RefusalException refusal) {
            return refusal;
        }
        if (cause instanceof MismatchedInputException mismatch
                && !mismatch.getPath().isEmpty()) {
            return wrongType(mismatch, expectation(mismatch.getTargetType()));
        }
        if (cause instanceof InputCoercionException range && !range.getPath().isEmpty()) {
            return wrongType(range, "json.smaller-number");
        }
        if (cause instanceof StreamReadException syntax && syntax.getLocation() != null) {
            return RefusalException.of(
                    HttpStatus.BAD_REQUEST,
                    Message.of(
                            "json.malformed",
                            syntax.getLocation().getLineNr(),
                            syntax.getLocation().getColumnNr()));
        }
        return RefusalException.of(HttpStatus.BAD_REQUEST, Message.of("json.one-object"));
    }

    private static RefusalException wrongType(JacksonException fault, String key) {
        String field = fault.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
        return RefusalException.badField(field, Message.of(key, field));
    }

    private static String expectation(@Nullable Class<?> type) {
        if (type == String.class || type == Boolean.class) {
            return type == String.class ? "json.string" : "json.boolean";
        }
        if (type != null && Number.class.isAssignableFrom(type)) {
            return "json.whole-number";
        }
        return type != null && Collection.class.isAssignableFrom(type) ? "json.array" : "json.object";
    }
}
