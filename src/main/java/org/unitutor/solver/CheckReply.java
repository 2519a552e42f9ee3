package org.unitutor.solver;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.web.Typesetter;

/** The reply to {@code /check}. */
@Schema(example = """
        {"correct": false, "verdict": "not-solved-form",
         "message": "Nearly: the right information is there, but it is not yet in solved form.",
         "readAs": "[X ↦ 8, Y ↦ X]", "notes": [],
         "evidence": {
          "explanation": "X is bound, and still stands on a right side. A substitution is applied only once, so put its value there.",
          "binding": "Y ↦ X"}}""")
record CheckReply(
        boolean correct,

        @Schema(
                description =
                        "`correct`, `wrong-reason`, `has-unifier`, `no-unifier-exists`, `not-solved-form`, `not-most-general` or `not-a-unifier`.")
        String verdict,

        String message,

        @Schema(description = "The answer as it was understood. Very long ones are cut short with “…”.")
        String readAs,

        @Schema(description = "Choices made in reading the problem and the answer.")
        List<String> notes,

        @Schema(
                description =
                        "`explanation`, and as the verdict needs: `after`, `binding`, `equation`, `left`, `right`, `witness`.")
        Map<String, String> evidence) {
    static CheckReply of(Judgement judgement, Typesetter typeset) {
        Map<String, String> evidence = new LinkedHashMap<>();
        evidence.put("explanation", typeset.text(judgement.evidence().explanation()));
        judgement.evidence().exhibits().forEach((id, exhibit) -> evidence.put(id, typeset.text(exhibit)));
        return new CheckReply(
                judgement.correct(),
                Ids.of(judgement.verdict()),
                typeset.text(judgement.message()),
                typeset.text(judgement.readAs()),
                typeset.texts(judgement.notes()),
                evidence);
    }
}
