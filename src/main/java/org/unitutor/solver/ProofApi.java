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

            @Schema(implementation = String.class, description = "api.peel-request.unifier") @Nullable JsonNode unifier) {}

    @Schema(example = "api.peel-reply.example")
    record PeelReply(
            @Schema(description = "api.peel-reply.unifier") Object unifier,

            @Schema(description = "api.peel-reply.unifies") boolean unifies,

            @Schema(description = "api.peel-reply.evidence") @Nullable Map<String, String> evidence,

            boolean truncated,

            @Schema(description = "api.peel-reply.steps") List<Map<String, Object>> steps) {}

    private final Tutor tutor;
    private final Typesetter typeset;

    ProofApi(Tutor tutor, Typesetter typeset) {
        this.tutor = tutor;
        this.typeset = typeset;
    }

    @Operation(summary = "api.route.proof.peel")
    @PostMapping("/peel")
    PeelReply peel(@RequestBody PeelRequest request) {
        Query query = new SolveApi.SolveRequest(
                        request.problem(), "sub-unify", request.notation(), request.context(), null, null, null)
                .query();
        Proof proof = tutor.prove(query, requireNonNullElse(RequestFields.formula("unifier", request.unifier()), ""))
                .orThrow(RefusalException::unreadable);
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
