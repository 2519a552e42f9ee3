package org.unitutor.course.results;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.unitutor.course.CourseApiController;
import org.unitutor.course.Members;
import org.unitutor.course.Membership;
import org.unitutor.course.Teacher;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.SubmissionReply;
import org.unitutor.course.taking.WorkReader;
import org.unitutor.render.Typesetter;
import org.unitutor.web.form.RejectsUnknownFields;
import org.unitutor.web.form.RequestFields;

/** The instructors' routes for results. */
@CourseApiController
@Tag(name = "Results")
class ResultsApi {
    private static final String QUESTION = "/problem-sets/{slug}/questions/{question}";

    @Schema(example = """
            {"due": "2027-03-11 23:59", "attempts": 1}""")
    record ExtensionRequest(
            @Schema(description = "api.extension-request.due") @Nullable String due,

            @Schema(description = "api.extension-request.attempts") @Nullable Integer attempts)
            implements RejectsUnknownFields {}

    @Schema(example = """
            {"score": 1.5}""")
    record OverrideRequest(
            @Schema(description = "api.override-request.score") @Nullable Double score) implements RejectsUnknownFields {}

    @Schema(example = "api.mark-request.example")
    record MarkRequest(@Nullable Double score, @Nullable String remark) {}

    @Schema(example = """
            {"mayFall": false, "apply": false}""")
    record RegradeRequest(
            @Schema(defaultValue = "false") @Nullable Boolean mayFall,

            @Schema(description = "api.regrade-request.apply", defaultValue = "false") @Nullable Boolean apply) {}

    record RegradeReply(boolean applied, List<ScoreAdjustments.ScoreChange> changes) {}

    record WorkReply(
            String question, double score, @Nullable Double override, List<SubmissionReply> submissions) {}

    private final ProblemSets sets;
    private final Members members;
    private final WorkReader works;
    private final CourseResults results;
    private final ScoreAdjustments adjustments;
    private final Typesetter typeset;

    ResultsApi(
            ProblemSets sets,
            Members members,
            WorkReader works,
            CourseResults results,
            ScoreAdjustments adjustments,
            Typesetter typeset) {
        this.sets = sets;
        this.members = members;
        this.works = works;
        this.results = results;
        this.adjustments = adjustments;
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
            Teacher teacher,
            @Parameter(description = "api.route.results.parameter.format") @RequestParam(defaultValue = "json")
                    String format) {
        boolean json = RequestFields.oneOf("format", format, List.of("json", "csv", "canvas", "moodle"), id -> id)
                .equals("json");
        Gradebook book = results.gradebook(teacher);
        return json ? ResponseEntity.ok(book) : GradebookFile.named(format).of(book);
    }

    @Operation(summary = "api.route.results.work")
    @GetMapping("/problem-sets/{slug}/students/{account}")
    List<WorkReply> work(Teacher teacher, @PathVariable String slug, @PathVariable String account) {
        Membership student = members.membership(teacher.course(), account);
        StoredSet set = sets.published(teacher.course(), slug);
        return results.work(student, set, works.ofSet(set, student)).stream()
                .map(work -> new WorkReply(
                        work.question().name(),
                        work.questionWork().score(),
                        work.questionWork().override(),
                        work.attempts().stream()
                                .map(one -> SubmissionReply.of(
                                        one.submission(), one.response(), one.feedback(), work.questionWork(), typeset))
                                .toList()))
                .toList();
    }

    @Operation(summary = "api.route.results.extend", description = "api.route.results.extend.more")
    @PutMapping("/problem-sets/{slug}/students/{account}/extension")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void extend(
            Teacher teacher,
            @PathVariable String slug,
            @PathVariable String account,
            @RequestBody ExtensionRequest request) {
        adjustments.extend(
                sets.published(teacher.course(), slug),
                account,
                request.due(),
                requireNonNullElse(request.attempts(), 0));
    }

    @Operation(summary = "api.route.results.summary")
    @GetMapping(QUESTION + "/results")
    CourseResults.QuestionResults summary(Teacher teacher, @PathVariable String slug, @PathVariable String question) {
        StoredSet set = sets.published(teacher.course(), slug);
        return results.summary(set, sets.question(set, question));
    }

    @Operation(summary = "api.route.results.override")
    @PutMapping(QUESTION + "/overrides/{account}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void override(
            Teacher teacher,
            @PathVariable String slug,
            @PathVariable String question,
            @PathVariable String account,
            @RequestBody OverrideRequest request) {
        StoredSet set = sets.published(teacher.course(), slug);
        adjustments.override(set, sets.question(set, question), account, request.score());
    }

    @Operation(summary = "api.route.results.mark")
    @PutMapping(QUESTION + "/submissions/{submission}/mark")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void mark(
            Teacher teacher,
            @PathVariable String slug,
            @PathVariable String question,
            @PathVariable String submission,
            @RequestBody MarkRequest request) {
        StoredSet set = sets.published(teacher.course(), slug);
        adjustments.mark(
                set,
                sets.question(set, question),
                submission,
                RequestFields.required("score", request.score()),
                requireNonNullElse(request.remark(), ""));
    }

    @Operation(summary = "api.route.results.regrade")
    @PostMapping(QUESTION + "/regrade")
    RegradeReply regrade(
            Teacher teacher,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestBody RegradeRequest request) {
        StoredSet set = sets.published(teacher.course(), slug);
        boolean apply = Boolean.TRUE.equals(request.apply());
        return new RegradeReply(
                apply,
                adjustments.regrade(set, sets.question(set, question), Boolean.TRUE.equals(request.mayFall()), apply));
    }
}
