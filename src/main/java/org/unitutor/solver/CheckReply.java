package org.unitutor.solver;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.render.Typesetter;

/** The reply to {@code /check}. */
@Schema(example = """
        {"correct": false, "verdict": "not-solved-form",
         "message": "Nearly: the right information is there, but it is not yet in solved form. Y ↦ X still mentions X, which is bound to 8. A new binding must also be applied to the earlier ones.",
         "mistake": "unresolved-chain", "lesson": "/lessons/algorithm",
         "readAs": "[X ↦ 8, Y ↦ X]", "notes": [],
         "evidence": {
          "explanation": "X is bound, and still stands on a right side. A substitution is applied only once, so put its value there.",
          "binding": "Y ↦ X"}}""")
record CheckReply(
        boolean correct,

        @Schema(
                description =
                        "`correct`, `wrong-reason`, `has-unifier`, `no-unifier-exists`, `not-solved-form`, `not-most-general`, `not-a-unifier`, `incomplete-set`, `redundant-set`, or `undecided`, which is not wrong.")
        String verdict,

        String message,

        @Schema(description = ExplainedVerdict.MISTAKE) @Nullable String mistake,

        @Schema(description = ExplainedVerdict.LESSON) @Nullable String lesson,

        @Schema(description = "The answer as it was understood. Very long ones are cut short with “…”.")
        String readAs,

        @Schema(description = "Choices made in reading the problem and the answer.")
        List<String> notes,

        @Schema(
                description =
                        "`explanation`, and as the verdict needs: `after`, `binding`, `equation`, `left`, `right`, `witness`.")
        Map<String, String> evidence) {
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
