package org.unitutor.solver;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.render.Decimals;
import org.unitutor.render.Typesetter;
import org.unitutor.web.ApiController;
import org.unitutor.web.Settings;
import org.unitutor.web.error.ErrorDocument;
import org.unitutor.web.error.JsonRefusals;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.ProblemFields;
import org.unitutor.web.form.RequestFields;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The routes that judge final answers. */
@ApiController
@Tag(name = "Check")
class CheckApi {
    @Schema(example = """
            {"problem": "g(X, X) = g(8, Y)", "answer": "[X -> 8, Y -> X]"}""")
    record CheckRequest(
            @Nullable String problem,
            @Nullable String method,
            @Nullable String notation,
            @Nullable String context,

            @Schema(description = "api.problem-fields.occurs-check", defaultValue = "true") @Nullable Boolean occursCheck,

            @Schema(
                    implementation = String.class,
                    description = "api.check-request.answer",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable JsonNode answer,

            @Schema(
                    description = "api.check-request.slash",
                    allowableValues = {"var/term", "term/var"})
            @Nullable String slash,

            @Schema(description = "api.check-request.accept-chains", defaultValue = "false") @Nullable Boolean acceptChains,

            @Schema(description = "api.check-request.needs-reason", defaultValue = "false") @Nullable Boolean needsReason)
            implements ProblemFields {}

    @Schema(example = """
            {"items": [{"problem": "X = 1, X = 2", "answer": "fail"}, {"problem": "f(X) = f(Y)", "answer": "[X ->"}]}""")
    record BatchRequest(
            @ArraySchema(schema = @Schema(implementation = CheckRequest.class)) @Nullable List<JsonNode> items) {}

    @Schema(example = "api.batch-reply.example")
    record BatchReply(
            @ArraySchema(schema = @Schema(oneOf = {CheckReply.class, ItemError.class}))
            List<Object> results) {}

    @Schema(description = "api.item-error")
    record ItemError(ErrorDocument error) {}

    private final Tutor tutor;
    private final Typesetter typeset;
    private final JsonMapper json;
    private final int mostItems;

    CheckApi(Tutor tutor, Typesetter typeset, JsonMapper json, Settings settings) {
        this.tutor = tutor;
        this.typeset = typeset;
        this.json = json;
        mostItems = settings.limits().batch();
    }

    @Operation(summary = "api.route.check.check")
    @PostMapping("/check")
    CheckReply check(@RequestBody CheckRequest request) {
        return check(request, tutor);
    }

    private CheckReply check(CheckRequest request, Tutor judge) {
        Marking marking = new Marking(
                RequestFields.slash(request.slash()),
                requireNonNullElse(request.acceptChains(), false),
                requireNonNullElse(request.needsReason(), false));
        Judgement judgement = judge.check(
                        request.query(),
                        RequestFields.required("answer", RequestFields.formula("answer", request.answer())),
                        marking)
                .orThrow(RefusalException::unreadable);
        return CheckReply.of(judgement, typeset);
    }

    @Operation(summary = "api.route.check.batch", description = "api.route.check.batch.more")
    @PostMapping("/check/batch")
    BatchReply batch(@RequestBody BatchRequest request) {
        List<JsonNode> items = RequestFields.required("items", request.items());
        if (items.size() > mostItems) {
            throw RefusalException.of(
                    HttpStatus.CONTENT_TOO_LARGE,
                    Message.of("limit.batch", Decimals.grouped(mostItems), Decimals.grouped(items.size())));
        }
        Tutor judge = tutor.forMany();
        return new BatchReply(items.stream().map(item -> item(item, judge)).toList());
    }

    private Object item(JsonNode item, Tutor judge) {
        try {
            return item.isObject()
                    ? check(json.treeToValue(item, CheckRequest.class), judge)
                    : new ItemError(JsonRefusals.of(null).document(typeset));
        } catch (JacksonException malformed) {
            return new ItemError(JsonRefusals.of(malformed).document(typeset));
        } catch (RefusalException refusal) {
            return new ItemError(refusal.document(typeset));
        }
    }
}
