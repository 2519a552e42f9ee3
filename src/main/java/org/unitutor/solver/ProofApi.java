package org.unitutor.solver;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.unitutor.engine.report.Proof;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.render.Typesetter;
import org.unitutor.web.ApiController;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;
import tools.jackson.databind.JsonNode;

/** The route that shows why the solver's unifier is most general. */
@ApiController
@Tag(name = "Solve")
class ProofApi {

    @Schema(example = """
            {"problem": "p(X) = p(Y)", "unifier": "[X -> a, Y -> a]"}""")
    record PeelRequest(
            @Nullable String problem,
            @Nullable String notation,
            @Nullable String context,

            @Schema(implementation = String.class, description = "Any unifier φ. Without it, one is made up.") @Nullable JsonNode unifier) {}

    @Schema(example = """
            {"unifier": {"X": "a", "Y": "a"}, "unifies": true, "truncated": false,
             "steps": [
              {"id": 1, "parent": 0, "rule": "start", "stage": 0, "action": "θ₀ = ε and σ₀ = φ",
               "theta-i": {}, "sigma-i": {"X": "a", "Y": "a"}, "composed": {"X": "a", "Y": "a"}},
              {"id": 2, "parent": 1, "rule": "peel", "stage": 1,
               "action": "The last σ turns both X and Y into a, so X ↦ Y can be peeled off it",
               "theta-i": {"X": "Y"}, "sigma-i": {"Y": "a"}, "composed": {"X": "a", "Y": "a"}}]}""")
    record PeelReply(
            @Schema(description = "φ as it was read.") Object unifier,

            @Schema(description = "Whether φ is a unifier. If not, there are no steps.")
            boolean unifies,

            @Schema(description = "Why it is none.") @Nullable Map<String, String> evidence,

            boolean truncated,

            @Schema(description = "In each, `theta-i` and then `sigma-i` compose to `composed`, which is φ.")
            List<Map<String, Object>> steps) {}

    private final Tutor tutor;
    private final Typesetter typeset;

    ProofApi(Tutor tutor, Typesetter typeset) {
        this.tutor = tutor;
        this.typeset = typeset;
    }

    @Operation(summary = "Peel the bindings of sub-unify’s answer off another unifier")
    @PostMapping("/peel")
    PeelReply peel(@RequestBody PeelRequest request) {
        Query query = new SolveApi.SolveRequest(
                        request.problem(), "sub-unify", request.notation(), request.context(), null, null, null)
                .query();
        Proof proof = tutor.prove(query, requireNonNullElse(RequestFields.formula("unifier", request.unifier()), ""))
                .orThrow(fault -> RefusalException.unreadable(fault, typeset));
        return new PeelReply(
                typeset.json(proof.unifier()),
                proof.objection().isEmpty(),
                proof.objection()
                        .map(objection -> typeset.object(objection.evidence()))
                        .orElse(null),
                proof.trace().truncated(),
                typeset.steps(proof.trace()));
    }
}
