package org.unitutor.solver;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.render.Typesetter;

/** The reply to {@code /check}. */
@Schema(example = "api.check-reply.example")
record CheckReply(
        boolean correct,

        @Schema(description = "api.check-reply.verdict") String verdict,

        String message,

        @Schema(description = "api.verdict.mistake") @Nullable String mistake,

        @Schema(description = "api.verdict.lesson") @Nullable String lesson,

        @Schema(description = "api.check-reply.read-as") String readAs,

        @Schema(description = "api.check-reply.notes") List<String> notes,

        @Schema(description = "api.check-reply.evidence") Map<String, String> evidence) {
    static CheckReply of(Judgement judgement, Typesetter typeset) {
        ExplainedVerdict said = ExplainedVerdict.of(judgement.message(), judgement.diagnosis(), typeset);
        return new CheckReply(
                judgement.correct(),
                Ids.of(judgement.verdict()),
                said.message(),
                said.mistake(),
                said.lesson(),
                typeset.text(judgement.readAs()),
                typeset.texts(judgement.notes()),
                typeset.object(judgement.evidence()));
    }
}
