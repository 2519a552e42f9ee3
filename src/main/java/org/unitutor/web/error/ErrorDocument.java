package org.unitutor.web.error;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** An RFC 9457 problem document. */
@Schema(name = "Error", description = "api.error-document")
public record ErrorDocument(
        @Schema(example = "about:blank") String type,
        @Schema(example = "Unprocessable Content") String title,
        @Schema(example = "422") int status,

        @Schema(example = "api.error-document.detail.example")
        String detail,

        @Schema(description = "api.error-document.field", example = "problem") @Nullable String field,

        @Schema(description = "api.error-document.line", example = "1") @Nullable Integer line,

        @Schema(description = "api.error-document.column", example = "2") @Nullable Integer column,

        @Schema(description = "api.error-document.mend", example = "api.error-document.mend.example") @Nullable String mend,

        @Schema(description = "api.error-document.errors") @Nullable List<FileFaultReply> errors,

        @Schema(description = "api.error-document.alternatives") @Nullable List<AlternativeReply> alternatives) {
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
