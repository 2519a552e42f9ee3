package org.unitutor.solver;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.engine.workbench.Application;
import org.unitutor.engine.workbench.Comparison;
import org.unitutor.engine.workbench.Composition;
import org.unitutor.engine.workbench.Setting;
import org.unitutor.render.Typesetter;
import org.unitutor.web.ApiController;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RequestFields;
import tools.jackson.databind.JsonNode;

/** The routes that apply, compose and compare. */
@ApiController
@Tag(name = "Substitutions")
class WorkbenchApi {

    /** How the texts of a request are read, as in a problem request. */
    interface NotationFields {
        @Nullable String notation();

        @Nullable String context();

        @Nullable String slash();
    }

    @Schema(example = """
            {"term": "f(X, g(Y))", "substitution": "[X -> Y, Y -> a]"}""")
    record ApplyRequest(
            @Nullable String term,

            @Schema(implementation = String.class, description = "api.substitution") @Nullable JsonNode substitution,

            @Nullable String notation,
            @Nullable String context,
            @Nullable String slash)
            implements NotationFields {}

    @Schema(example = """
            {"first": "[X -> f(Y)]", "second": "[X -> f(a), Y -> a]"}""")
    record SubstitutionsRequest(
            @Schema(implementation = String.class, description = "api.substitution") @Nullable JsonNode first,

            @Schema(implementation = String.class, description = "api.substitution") @Nullable JsonNode second,

            @Schema(description = "api.substitutions-request.variables") @Nullable List<@Nullable String> variables,

            @Nullable String notation,
            @Nullable String context,
            @Nullable String slash)
            implements NotationFields {}

    @Schema(example = """
            {"first": "f(X, Y)", "second": "f(X, a)"}""")
    record TermsRequest(
            @Nullable String first,
            @Nullable String second,
            @Nullable String notation,
            @Nullable String context) {}

    @Schema(example = """
            {"notation": "prolog", "term": "f(Y, g(a))", "notes": []}""")
    record ApplyReply(String notation, String term, List<String> notes) {}

    @Schema(example = """
            {"notation": "prolog", "bindings": {"X": "f(a)", "Y": "a"}, "notes": []}""")
    record ComposeReply(String notation, Map<String, String> bindings, List<String> notes) {}

    @Schema(example = "api.compare-reply.example")
    record CompareReply(
            String notation,

            @Schema(
                    description = "api.compare-reply.relation",
                    allowableValues = {"more-general", "more-special", "variant", "incomparable"})
            String relation,

            @Schema(description = "api.compare-reply.witness") @Nullable Map<String, String> witness,

            String message,

            @Schema(description = "api.compare-reply.notes") List<String> notes) {}

    private final Limits limits;
    private final Typesetter typeset;

    WorkbenchApi(Tutor tutor, Typesetter typeset) {
        limits = tutor.limits();
        this.typeset = typeset;
    }

    @Operation(summary = "api.route.workbench.apply")
    @PostMapping("/substitutions/apply")
    ApplyReply apply(@RequestBody ApplyRequest request) {
        Application application = read(() -> Application.read(
                RequestFields.required("term", request.term()),
                text("substitution", request.substitution()),
                setting(request)));
        return new ApplyReply(
                application.notation().id(), typeset.text(application.result()), typeset.texts(application.notes()));
    }

    @Operation(summary = "api.route.workbench.compose", description = "api.route.workbench.compose.more")
    @PostMapping("/substitutions/compose")
    ComposeReply compose(@RequestBody SubstitutionsRequest request) {
        Composition composition = read(() ->
                Composition.read(text("first", request.first()), text("second", request.second()), setting(request)));
        return new ComposeReply(
                composition.notation().id(), typeset.object(composition.result()), typeset.texts(composition.notes()));
    }

    @Operation(summary = "api.route.workbench.compare-substitutions")
    @PostMapping("/substitutions/compare")
    CompareReply compareSubstitutions(@RequestBody SubstitutionsRequest request) {
        List<String> variables = request.variables() == null
                ? List.of()
                : request.variables().stream()
                        .map(name -> RequestFields.required("variables", name))
                        .toList();
        return reply(read(() -> Comparison.ofSubstitutions(
                text("first", request.first()), text("second", request.second()), variables, setting(request))));
    }

    @Operation(summary = "api.route.workbench.compare-terms")
    @PostMapping("/terms/compare")
    CompareReply compareTerms(@RequestBody TermsRequest request) {
        Setting setting = new Setting(
                RequestFields.notation(request.notation()), requireNonNullElse(request.context(), ""), null, limits);
        return reply(read(() -> Comparison.ofTerms(
                RequestFields.required("first", request.first()),
                RequestFields.required("second", request.second()),
                setting)));
    }

    private CompareReply reply(Comparison comparison) {
        return new CompareReply(
                comparison.notation().id(),
                Ids.of(comparison.relation()),
                comparison.witness().map(typeset::object).orElse(null),
                typeset.text(comparison.relation().message()) + " " + typeset.text(comparison.reason()),
                typeset.texts(comparison.notes()));
    }

    private Setting setting(NotationFields request) {
        return new Setting(
                RequestFields.notation(request.notation()),
                requireNonNullElse(request.context(), ""),
                RequestFields.slash(request.slash()),
                limits);
    }

    private static String text(String field, @Nullable JsonNode value) {
        return RequestFields.required(field, RequestFields.formula(field, value));
    }

    private <T> T read(Supplier<T> work) {
        return Reply.of(work).orThrow(RefusalException::unreadable);
    }
}
