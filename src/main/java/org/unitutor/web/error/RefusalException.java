package org.unitutor.web.error;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.unitutor.engine.notation.Fault;
import org.unitutor.render.Typesetter;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.MismatchedInputException;

/** A request that is turned down, with the reason that the client is given. */
public final class RefusalException extends RuntimeException {
    private final ErrorDocument document;
    private final Map<String, String> headers = new HashMap<>();

    private RefusalException(ErrorDocument document) {
        super(document.detail(), null, false, false);
        this.document = document;
    }

    public static RefusalException of(HttpStatus status, String detail) {
        return new RefusalException(ErrorDocument.of(status, detail));
    }

    public static RefusalException badField(String field, String detail) {
        return new RefusalException(
                ErrorDocument.of(HttpStatus.BAD_REQUEST, detail).at(field, null, null, null));
    }

    /** The 422 for text that cannot be read. */
    public static RefusalException unreadable(Fault fault, Typesetter typeset) {
        String message = typeset.text(fault.message());
        String mend = typeset.text(fault.mend());
        return new RefusalException(ErrorDocument.of(HttpStatus.UNPROCESSABLE_CONTENT, message + " " + mend)
                .at(fault.field(), fault.line(), fault.column(), mend)
                .offering(AlternativeReply.ifAny(fault.alternatives(), typeset)));
    }

    /** Says which field of the JSON is at fault, and never which Java type. */
    public static RefusalException badJson(@Nullable Throwable cause) {
        if (cause != null && cause.getCause() instanceof RefusalException refusal) {
            return refusal;
        }
        if (cause instanceof MismatchedInputException mismatch
                && !mismatch.getPath().isEmpty()) {
            return wrongType(mismatch, kind(mismatch.getTargetType()));
        }
        if (cause instanceof InputCoercionException range && !range.getPath().isEmpty()) {
            return wrongType(range, "a smaller number");
        }
        if (cause instanceof StreamReadException syntax && syntax.getLocation() != null) {
            return of(
                    HttpStatus.BAD_REQUEST,
                    "The body is not valid JSON in UTF-8, at line %d, column %d. A backslash or a line break in a string must be escaped."
                            .formatted(
                                    syntax.getLocation().getLineNr(),
                                    syntax.getLocation().getColumnNr()));
        }
        return of(HttpStatus.BAD_REQUEST, "Send one JSON object, such as {\"problem\": \"f(X) = f(a)\"}.");
    }

    private static RefusalException wrongType(JacksonException fault, String wanted) {
        String field = fault.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? "[" + step.getIndex() + "]" : "." + step.getPropertyName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
        return badField(field, "“" + field + "” must be " + wanted + ".");
    }

    private static String kind(@Nullable Class<?> type) {
        if (type == String.class || type == Boolean.class) {
            return type == String.class ? "a string" : "true or false";
        }
        if (type != null && Number.class.isAssignableFrom(type)) {
            return "a whole number";
        }
        return type != null && Collection.class.isAssignableFrom(type) ? "an array" : "an object";
    }

    public ErrorDocument document() {
        return document;
    }

    public RefusalException header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    Map<String, String> headers() {
        return headers;
    }

    public static RefusalException notFound(String what) {
        return of(HttpStatus.NOT_FOUND, "There is no such " + what + ".");
    }

    public static RefusalException forbidden(String detail) {
        return of(HttpStatus.FORBIDDEN, detail);
    }

    public static RefusalException conflict(String detail) {
        return of(HttpStatus.CONFLICT, detail);
    }

    /** A file with faults, each of which is listed. */
    public static RefusalException faultyFile(List<ErrorDocument.FileFaultReply> errors) {
        ErrorDocument.FileFaultReply first = errors.get(0);
        String detail = "Line " + first.line() + ": " + first.message()
                + (errors.size() > 1 ? " There are " + errors.size() + " faults in all." : "");
        return new RefusalException(ErrorDocument.of(HttpStatus.UNPROCESSABLE_CONTENT, detail)
                .at(first.field(), first.line(), null, null)
                .listing(errors)
                .offering(first.alternatives()));
    }
}
