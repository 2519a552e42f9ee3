package org.unitutor.web.form;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.tutor.Query;

/** The fields that state a problem, in every request and form that has one. */
public interface ProblemFields {
    String OCCURS_CHECK = "Under `prolog`, whether unification has the occurs check.";

    @Schema(
            description =
                    "Equations, or terms to be unified together. Under `prolog` a query, and under `types` an expression.",
            requiredMode = Schema.RequiredMode.REQUIRED)
    @Nullable String problem();

    @Schema(description = "The id of a method.", defaultValue = Query.DEFAULT_METHOD)
    @Nullable String method();

    @Schema(
            description = "Which names are variables.",
            defaultValue = "auto",
            allowableValues = {"auto", "prolog", "math", "logic", "types", "lisp"})
    @Nullable String notation();

    @Schema(
            description =
                    "Declarations, one a line, such as `var x y`, `sort dog < animal`, `theory * : assoc comm` or `rule f(a) -> b`. Under `prolog` a program, and under `types` lines `name :: type`.")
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
