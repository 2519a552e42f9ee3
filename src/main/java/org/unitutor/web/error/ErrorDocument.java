package org.unitutor.web.error;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** An RFC 9457 problem document. */
@Schema(name = "Error", description = "An RFC 9457 problem document.")
public record ErrorDocument(
        @Schema(example = "about:blank") String type,
        @Schema(example = "Unprocessable Content") String title,
        @Schema(example = "422") int status,

        @Schema(example = "This ( is never closed. Add the missing ).")
        String detail,

        @Schema(description = "The field of the request that is at fault.", example = "problem") @Nullable String field,

        @Schema(description = "Counted from 1.", example = "1") @Nullable Integer line,

        @Schema(description = "Counted from 1, in code points.", example = "2") @Nullable Integer column,

        @Schema(description = "What was probably meant.", example = "Add the missing ).") @Nullable String mend,

        @Schema(description = "Every fault of a file.") @Nullable List<FileFaultReply> errors,

        @Schema(description = "Problems that can be read, and that may have been meant.") @Nullable List<AlternativeReply> alternatives) {
    @Schema(name = "FileFault")
    public record FileFaultReply(
            int line,
            @Nullable String question,
            @Nullable String field,
            String message,
            @Nullable List<AlternativeReply> alternatives) {}

    static ErrorDocument of(HttpStatus status, String detail) {
        return new ErrorDocument(
                "about:blank", status.getReasonPhrase(), status.value(), detail, null, null, null, null, null, null);
    }

    ErrorDocument at(
            @Nullable String where, @Nullable Integer atLine, @Nullable Integer atColumn, @Nullable String advice) {
        return new ErrorDocument(type, title, status, detail, where, atLine, atColumn, advice, errors, alternatives);
    }

    ErrorDocument listing(List<FileFaultReply> items) {
        return new ErrorDocument(type, title, status, detail, field, line, column, mend, items, alternatives);
    }

    ErrorDocument offering(@Nullable List<AlternativeReply> others) {
        return new ErrorDocument(type, title, status, detail, field, line, column, mend, errors, others);
    }
}
