package org.unitutor.web.error;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.springframework.http.HttpStatus;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Fault;
import org.unitutor.render.Typesetter;

/** A request that is turned down, with the reason that the client is given. The reason is typeset only when it is sent. */
public final class RefusalException extends RuntimeException {
    private final HttpStatus status;
    private final Formula reason;
    private final BiFunction<ErrorDocument, Typesetter, ErrorDocument> details;
    private final Map<String, String> headers = new HashMap<>();

    private RefusalException(
            HttpStatus status, Formula reason, BiFunction<ErrorDocument, Typesetter, ErrorDocument> details) {
        super(reason.plain(), null, false, false);
        this.status = status;
        this.reason = reason;
        this.details = details;
    }

    public static RefusalException of(HttpStatus status, Formula reason) {
        return new RefusalException(status, reason, (document, typeset) -> document);
    }

    public static RefusalException badField(String field, Message reason) {
        return new RefusalException(
                HttpStatus.BAD_REQUEST, reason, (document, typeset) -> document.at(field, null, null, null));
    }

    public static RefusalException notFound(Message reason) {
        return of(HttpStatus.NOT_FOUND, reason);
    }

    public static RefusalException forbidden(Message reason) {
        return of(HttpStatus.FORBIDDEN, reason);
    }

    public static RefusalException conflict(Message reason) {
        return of(HttpStatus.CONFLICT, reason);
    }

    /** The 422 for text that cannot be read. */
    public static RefusalException unreadable(Fault fault) {
        return new RefusalException(
                HttpStatus.UNPROCESSABLE_CONTENT,
                Formula.of(fault.message(), " ", fault.mend()),
                (document, typeset) -> document.at(
                                fault.field(), fault.line(), fault.column(), typeset.text(fault.mend()))
                        .offering(AlternativeReply.ifAny(fault.alternatives(), typeset)));
    }

    /** A file with faults, each of which is listed. */
    public static RefusalException faultyFile(List<ErrorDocument.FileFaultReply> errors) {
        ErrorDocument.FileFaultReply first = errors.get(0);
        return new RefusalException(
                HttpStatus.UNPROCESSABLE_CONTENT,
                Message.of(
                        errors.size() > 1 ? "file.first-fault" : "file.only-fault",
                        first.line(),
                        first.message(),
                        errors.size()),
                (document, typeset) -> document.at(first.field(), first.line(), null, null)
                        .listing(errors)
                        .offering(first.alternatives()));
    }

    public RefusalException header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    public HttpStatus status() {
        return status;
    }

    public Formula reason() {
        return reason;
    }

    public ErrorDocument document(Typesetter typeset) {
        return details.apply(ErrorDocument.of(status, typeset.text(reason)), typeset);
    }

    Map<String, String> headers() {
        return headers;
    }
}
