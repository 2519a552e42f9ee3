package org.unitutor.course.results;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.unitutor.course.CourseApiController;
import org.unitutor.course.Marker;
import org.unitutor.course.Members;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.SubmissionReply;
import org.unitutor.course.work.SetWork;
import org.unitutor.course.work.WorkReader;
import org.unitutor.render.Typesetter;
import org.unitutor.web.form.RequestFields;

/** The routes that read a class's results. */
@CourseApiController
@Tag(name = "Results")
class ResultsApi {
    static final String QUESTION = "/problem-sets/{slug}/questions/{question}";
    static final String STUDENT = "/problem-sets/{slug}/students/{account}";

    record WorkReply(
            String question,
            double score,
            @Nullable Double override,
            List<SubmissionReply> submissions,

            @Schema(description = "api.work-reply.refused-rows")
            List<RowRecords.RefusedRowCount> refusedRows,

            @Schema(description = "api.work-reply.hints") int hints) {}

    record ExtensionReply(
            @Schema(description = "api.extension-request.due") @Nullable String due,

            @Schema(description = "api.extension-request.attempts")
            int attempts,

            @Schema(description = "api.extension-request.minutes")
            int minutes,

            @Schema(description = "api.extension-reply.started-at") @Nullable Instant startedAt,

            @Schema(description = "api.extension-reply.closes-at") @Nullable Instant closesAt) {}

    private final ProblemSets sets;
    private final Members members;
    private final WorkReader works;
    private final CourseResults results;
    private final QuestionSummaries summaries;
    private final Typesetter typeset;

    ResultsApi(
            ProblemSets sets,
            Members members,
            WorkReader works,
            CourseResults results,
            QuestionSummaries summaries,
            Typesetter typeset) {
        this.sets = sets;
        this.members = members;
        this.works = works;
        this.results = results;
        this.summaries = summaries;
        this.typeset = typeset;
    }

    @Operation(
            summary = "api.route.results.gradebook",
            responses =
                    @ApiResponse(
                            responseCode = "200",
                            description = "api.route.results.gradebook.reply",
                            content = {
                                @Content(
                                        mediaType = "application/json",
                                        schema = @Schema(implementation = Gradebook.class)),
                                @Content(mediaType = "text/csv")
                            }))
    @GetMapping("/gradebook")
    ResponseEntity<?> gradebook(
            Marker marker,
            @Parameter(description = "api.route.results.parameter.format") @RequestParam(defaultValue = "json")
                    String format,
            @Parameter(description = "api.route.results.parameter.sort") @RequestParam(required = false) @Nullable String sort) {
        boolean json = RequestFields.oneOf("format", format, List.of("json", "csv", "canvas", "moodle"), id -> id)
                .equals("json");
        Gradebook book = results.gradebook(marker.course());
        Gradebook sorted = sort == null ? book : book.sorted(sort);
        return json ? ResponseEntity.ok(sorted) : GradebookFile.named(format).of(sorted);
    }

    @Operation(summary = "api.route.results.work")
    @GetMapping(STUDENT)
    List<WorkReply> work(Marker marker, @PathVariable String slug, @PathVariable String account) {
        String student = members.get(marker.course(), account).id();
        StoredSet set = sets.published(marker.course(), slug);
        return results.work(set, works.ofSet(set, List.of(student)), student).stream()
                .map(work -> new WorkReply(
                        work.question().name(),
                        work.questionWork().score(),
                        work.questionWork().override(),
                        work.attempts().stream()
                                .map(one -> SubmissionReply.of(
                                        one.submission(), one.response(), one.feedback(), work.questionWork(), typeset))
                                .toList(),
                        work.refusedRows(),
                        work.hints()))
                .toList();
    }

    @Operation(summary = "api.route.results.extension")
    @GetMapping(STUDENT + "/extension")
    ExtensionReply extension(Marker marker, @PathVariable String slug, @PathVariable String account) {
        String student = members.get(marker.course(), account).id();
        SetWork setWork = works.ofSet(sets.published(marker.course(), slug), List.of(student));
        Deadline.Extension extension = setWork.extension(student).orElse(Extensions.none(student));
        Deadline deadline = setWork.deadline(student);
        return new ExtensionReply(
                extension.due(), extension.attempts(), extension.minutes(), deadline.started(), deadline.closes());
    }

    @Operation(summary = "api.route.results.summary")
    @GetMapping(QUESTION + "/results")
    QuestionSummaries.QuestionResults summary(Marker marker, @PathVariable String slug, @PathVariable String question) {
        StoredSet set = sets.published(marker.course(), slug);
        return summaries.of(set, sets.question(set, question));
    }
}
