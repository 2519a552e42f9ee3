package org.unitutor.solver;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.working.CheckedWorking;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.render.Typesetter;
import org.unitutor.web.ApiController;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.ProblemFields;
import org.unitutor.web.form.ProblemForm;
import org.unitutor.web.form.RequestFields;
import org.unitutor.web.question.DerivationService;

/** The routes for a tool that lets students derive, and that needs problems for them. */
@ApiController
@Tag(name = "Practise")
class DeriveApi {
    @Schema(example = """
            {"problem": "{X ≡ Y, X ≡ 3}", "moves": [{"equation": "X = 3", "rule": "eliminate", "p": "{3 = Y}", "s": "[X -> 3]"}]}""")
    record DeriveRequest(
            @Nullable String problem,
            @Nullable String method,
            @Nullable String notation,
            @Nullable String context,

            @Schema(description = "api.derive-request.moves") @Nullable List<@Nullable MoveRequest> moves,

            @Schema(description = "api.derive-request.working") @Nullable String working,

            @Schema(description = "api.derive-request.strict", defaultValue = "false") @Nullable Boolean strict)
            implements ProblemFields {}

    @Schema(example = """
            {"seed": 7, "difficulty": 2, "outcome": "clash"}""")
    record GenerateRequest(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable Long seed,

            @Schema(requiredMode = Schema.RequiredMode.REQUIRED, minimum = "1", maximum = "5") @Nullable Integer difficulty,

            @Nullable String method,

            @Schema(
                    description = "api.generate-request.outcome",
                    allowableValues = {"solved", "clash", "arity", "occurs"})
            @Nullable String outcome) {}

    @Schema(description = "api.generate-reply", example = """
            {"problem": "q(g(a), X, X) ≡ q(Y, Y, h(b))", "method": "lecture", "notation": "prolog"}""")
    record GenerateReply(
            String problem,
            String method,
            String notation,
            @Nullable String context) {}

    private final Tutor tutor;
    private final DerivationService derivations;
    private final Typesetter typeset;

    DeriveApi(Tutor tutor, DerivationService derivations, Typesetter typeset) {
        this.derivations = derivations;
        this.tutor = tutor;
        this.typeset = typeset;
    }

    @Operation(summary = "api.route.derive.derive")
    @PostMapping("/derive")
    DeriveReply derive(@RequestBody DeriveRequest request) {
        Query query = request.query();
        boolean strict = requireNonNullElse(request.strict(), false);
        if (request.working() != null) {
            if (request.moves() != null && !request.moves().isEmpty()) {
                throw RefusalException.badField("working", Message.of("request.moves-and-working"));
            }
            return check(query, request.working(), strict);
        }
        List<MoveText> moves = MoveRequest.read(requireNonNullElse(request.moves(), List.of()), query);
        DerivationTask task = new DerivationTask(tutor, query, false, strict);
        return DeriveReply.of(derivations.check(task, moves), true, typeset);
    }

    private DeriveReply check(Query query, String working, boolean strict) {
        CheckedWorking checked = tutor.checkWorking(query, working, strict).orThrow(RefusalException::unreadable);
        checked.unreadable().ifPresent(fault -> {
            throw RefusalException.unreadable(fault);
        });
        return DeriveReply.of(checked, typeset);
    }

    @Operation(summary = "api.route.derive.generate", description = "api.route.derive.generate.more")
    @PostMapping("/generate")
    GenerateReply generate(@RequestBody GenerateRequest request) {
        Recipe recipe = new Recipe(
                RequestFields.required("seed", request.seed()),
                RequestFields.between(
                        "difficulty", RequestFields.required("difficulty", request.difficulty()), 1, Recipe.HARDEST),
                request.outcome() == null
                        ? null
                        : RequestFields.oneOf("outcome", request.outcome(), List.of(Recipe.Ending.values()), Ids::of));
        ProblemForm form = ProblemForm.of(Reply.of(() -> Tutor.generate(RequestFields.method(request.method()), recipe))
                .orThrow(RefusalException::unreadable));
        return new GenerateReply(
                form.problem(), form.method(), form.notation(), form.context().isEmpty() ? null : form.context());
    }
}
