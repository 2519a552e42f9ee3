package org.unitutor.web.error;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.render.Typesetter;

/** Another way to read a problem, as the API sends it. */
@Schema(name = "Alternative", description = "api.alternative-reply")
public record AlternativeReply(
        @Schema(example = "api.alternative-reply.description.example")
        String description,

        String problem,
        String notation,
        String context) {
    public static List<AlternativeReply> of(List<Alternative> alternatives, Typesetter typeset) {
        return alternatives.stream()
                .map(alternative -> of(alternative, typeset))
                .toList();
    }

    /** Null if there is none, which leaves the field out. */
    public static @Nullable List<AlternativeReply> ifAny(List<Alternative> alternatives, Typesetter typeset) {
        return alternatives.isEmpty() ? null : of(alternatives, typeset);
    }

    private static AlternativeReply of(Alternative alternative, Typesetter typeset) {
        ProblemText text = alternative.text();
        return new AlternativeReply(
                typeset.text(alternative.description()),
                text.problem(),
                text.notation() == null ? "auto" : text.notation().id(),
                text.context());
    }
}
