package org.unitutor.solver;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.web.Api;
import org.unitutor.web.Fields;
import org.unitutor.web.ProblemFields;
import org.unitutor.web.ProblemForm;
import org.unitutor.web.Settings;
import org.unitutor.web.Typesetter;

/** The routes that solve problems and list the methods. */
@Api
@Tag(name = "Solve")
class SolveApi {
    static final int DEFAULT_LIMIT = 50;

    @Schema(example = """
            {"problem": "{X ≡ Y, X ≡ 3}"}""")
    record SolveRequest(
            @Nullable String problem,
            @Nullable String method,
            @Nullable String notation,
            @Nullable String context,

            @Schema(description = "Whether to give the steps.", defaultValue = "true") @Nullable Boolean trace,

            @Schema(description = "The most solutions wanted.", defaultValue = "50", minimum = "1") @Nullable Integer limit)
            implements ProblemFields {}

    @Schema(example = """
            {"id": "lecture", "title": "The lecture’s algorithm",
             "rules": ["delete", "eliminate", "swap", "decompose", "conflict", "check"],
             "examples": [{"title": "Two equations", "problem": "{X ≡ Y, X ≡ 3}", "method": "lecture", "notation": "prolog"}]}""")
    record MethodReply(String id, String title, List<String> rules, List<ExampleReply> examples) {}

    @Schema(description = "A request that `/solve` takes as it is.")
    record ExampleReply(
            String title,
            String problem,
            String method,
            @Nullable String notation,
            @Nullable String context) {}

    private final Tutor tutor;
    private final Typesetter typeset;
    private final int mostSolutions;

    SolveApi(Tutor tutor, Typesetter typeset, Settings settings) {
        this.tutor = tutor;
        this.typeset = typeset;
        mostSolutions = settings.limits().solutions();
    }

    @Operation(summary = "Solve a problem, with its trace")
    @PostMapping("/solve")
    SolveReply solve(
            @RequestBody SolveRequest request,
            @Parameter(hidden = true) @RequestParam(defaultValue = "json") String format) {
        Fields.oneOf("format", format, List.of("json"), id -> id);
        int limit = Fields.between(
                "limit", requireNonNullElse(request.limit(), Math.min(DEFAULT_LIMIT, mostSolutions)), 1, mostSolutions);
        Result result = tutor.solve(request.query(), requireNonNullElse(request.trace(), true), limit)
                .orThrow(typeset::refusal);
        return SolveReply.of(result, typeset);
    }

    @Operation(summary = "List the methods, with their rules and examples")
    @GetMapping("/methods")
    List<MethodReply> methods() {
        return Tutor.methodIds().stream().map(Tutor::card).map(this::method).toList();
    }

    private MethodReply method(MethodCard card) {
        List<ExampleReply> examples = card.examples().stream()
                .map(example -> {
                    ProblemForm form = ProblemForm.of(new Query(card.id(), example.text()));
                    String context = form.context().isEmpty() ? null : form.context();
                    return new ExampleReply(
                            typeset.text(example.title()), form.problem(), card.id(), form.notation(), context);
                })
                .toList();
        return new MethodReply(card.id(), typeset.text(card.title()), card.rules(), examples);
    }
}
