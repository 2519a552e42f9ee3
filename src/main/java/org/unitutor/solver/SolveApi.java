package org.unitutor.solver;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.export.DocumentBuilder;
import org.unitutor.export.ExportFormat;
import org.unitutor.render.Typesetter;
import org.unitutor.web.ApiController;
import org.unitutor.web.Pages;
import org.unitutor.web.Settings;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.ProblemFields;
import org.unitutor.web.form.ProblemForm;
import org.unitutor.web.form.RequestFields;

/** The routes that solve problems and list the methods. */
@ApiController
@Tag(name = "Solve")
class SolveApi {
    static final int DEFAULT_LIMIT = 50;

    /** The most solutions that a page or a document lists. */
    static final int MOST_LISTED = 800;

    @Schema(example = """
            {"problem": "{X ≡ Y, X ≡ 3}"}""")
    record SolveRequest(
            @Nullable String problem,
            @Nullable String method,
            @Nullable String notation,
            @Nullable String context,

            @Schema(description = "api.problem-fields.occurs-check", defaultValue = "true") @Nullable Boolean occursCheck,

            @Schema(description = "api.solve-request.trace", defaultValue = "true") @Nullable Boolean trace,

            @Schema(description = "api.solve-request.limit", defaultValue = "50", minimum = "1") @Nullable Integer limit)
            implements ProblemFields {}

    @Schema(example = "api.method-reply.example")
    record MethodReply(
            String id,
            String title,
            List<String> rules,
            List<ExampleReply> examples,

            @Schema(description = "api.method-reply.derives")
            boolean derives,

            @Schema(description = "api.method-reply.lesson") String lesson) {}

    @Schema(description = "api.example-reply")
    record ExampleReply(
            String title,
            String problem,
            String method,
            @Nullable String notation,
            @Nullable String context,
            @Nullable Boolean occursCheck) {}

    private final Tutor tutor;
    private final Typesetter typeset;
    private final int mostSolutions;

    SolveApi(Tutor tutor, Typesetter typeset, Settings settings) {
        this.tutor = tutor;
        this.typeset = typeset;
        mostSolutions = settings.limits().solutions();
    }

    @Operation(summary = "api.route.solve.solve")
    @ApiResponse(
            responseCode = "200",
            description = "api.route.solve.solve.reply",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = SolveReply.class)),
                @Content(mediaType = "application/x-tex", schema = @Schema(type = "string")),
                @Content(mediaType = "text/markdown", schema = @Schema(type = "string")),
                @Content(mediaType = "image/svg+xml", schema = @Schema(type = "string"))
            })
    @PostMapping(path = "/solve", produces = MediaType.ALL_VALUE)
    ResponseEntity<?> solve(
            @RequestBody SolveRequest request,
            @Parameter(schema = @Schema(allowableValues = {"json", "latex", "markdown", "svg"}))
                    @RequestParam(defaultValue = "json")
                    String format) {
        Optional<ExportFormat> document = documentFormat(format);
        int limit = RequestFields.between(
                "limit", requireNonNullElse(request.limit(), Math.min(DEFAULT_LIMIT, mostSolutions)), 1, mostSolutions);
        limit = document.isPresent() ? Math.min(limit, MOST_LISTED) : limit;
        Tutor solver = document.isPresent() ? new Tutor(tutor.limits().printing(Pages.LONGEST_TRACE)) : tutor;
        Result result = solver.solve(request.query(), requireNonNullElse(request.trace(), true), limit)
                .orThrow(RefusalException::unreadable);
        return document.isPresent()
                ? Pages.download("trace", DocumentBuilder.trace(result, Optional.empty()), document.get(), typeset)
                : ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(SolveReply.of(result, typeset));
    }

    /** Empty for {@code json}. */
    private static Optional<ExportFormat> documentFormat(String id) {
        List<Optional<ExportFormat>> choices = Stream.concat(
                        Stream.of(Optional.<ExportFormat>empty()),
                        Arrays.stream(ExportFormat.values()).map(Optional::of))
                .toList();
        return RequestFields.oneOf(
                "format", id, choices, choice -> choice.map(Ids::of).orElse("json"));
    }

    @Operation(summary = "api.route.solve.methods")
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
                            typeset.text(example.title()),
                            form.problem(),
                            card.id(),
                            form.notation(),
                            context,
                            form.occursCheck() ? null : false);
                })
                .toList();
        return new MethodReply(
                card.id(),
                typeset.text(card.title()),
                card.rules(),
                examples,
                card.derives(),
                "/lessons/" + card.lesson());
    }
}
