package org.unitutor.web.form;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.tutor.Query;

/** The fields that state a problem, in every request and form that has one. */
public interface ProblemFields {

    @Schema(description = "api.problem-fields.problem", requiredMode = Schema.RequiredMode.REQUIRED)
    @Nullable String problem();

    @Schema(description = "api.problem-fields.method", defaultValue = Query.DEFAULT_METHOD)
    @Nullable String method();

    @Schema(
            description = "api.problem-fields.notation",
            defaultValue = "auto",
            allowableValues = {"auto", "prolog", "math", "logic", "types", "lisp"})
    @Nullable String notation();

    @Schema(description = "api.problem-fields.context")
    @Nullable String context();

    /** Only requests that can run a program have this field. */
    default @Nullable Boolean occursCheck() {
        return null;
    }

    default Query query() {
        return new Query(
                RequestFields.method(method()),
                new ProblemText(
                        RequestFields.required("problem", problem()),
                        RequestFields.notation(notation()),
                        requireNonNullElse(context(), ""),
                        requireNonNullElse(occursCheck(), true)));
    }
}
