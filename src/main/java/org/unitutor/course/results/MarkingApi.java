package org.unitutor.course.results;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.unitutor.course.CourseApiController;
import org.unitutor.course.Marker;
import org.unitutor.course.Teacher;
import org.unitutor.course.authoring.Deadline;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredQuestion;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.engine.display.Message;
import org.unitutor.render.Decimals;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.RejectsUnknownFields;
import org.unitutor.web.form.RequestFields;

/** The routes that change scores and terms. Those that bear on the whole class are for instructors. */
@CourseApiController
@Tag(name = "Results")
class MarkingApi {
    private static final String QUESTION = ResultsApi.QUESTION;
    private static final int MOST_MARKED = 10_000;

    @Schema(example = """
            {"due": "2027-03-11 23:59", "attempts": 1}""")
    record ExtensionRequest(
            @Schema(description = "api.extension-request.due") @Nullable String due,

            @Schema(description = "api.extension-request.attempts") @Nullable Integer attempts,

            @Schema(description = "api.extension-request.minutes") @Nullable Integer minutes)
            implements RejectsUnknownFields {}

    @Schema(example = """
            {"score": 1.5}""")
    record OverrideRequest(
            @Schema(description = "api.override-request.score") @Nullable Double score) implements RejectsUnknownFields {}

    @Schema(example = "api.mark-request.example")
    record MarkRequest(@Nullable Double score, @Nullable String remark) {}

    @Schema(example = "api.marks-request.example")
    record MarksRequest(
            @Schema(description = "api.marks-request.submissions") @Nullable List<@Nullable String> submissions,

            @Nullable Double score,
            @Nullable String remark)
            implements RejectsUnknownFields {}

    @Schema(example = """
            {"mayFall": false, "apply": false}""")
    record RegradeRequest(
            @Schema(defaultValue = "false") @Nullable Boolean mayFall,

            @Schema(description = "api.regrade-request.apply", defaultValue = "false") @Nullable Boolean apply) {}

    record RegradeReply(boolean applied, List<Regrades.ScoreChange> changes) {}

    private final ProblemSets sets;
    private final ScoreAdjustments adjustments;
    private final Extensions extensions;
    private final Regrades regrades;

    MarkingApi(ProblemSets sets, ScoreAdjustments adjustments, Extensions extensions, Regrades regrades) {
        this.sets = sets;
        this.adjustments = adjustments;
        this.extensions = extensions;
        this.regrades = regrades;
    }

    @Operation(summary = "api.route.results.extend", description = "api.route.results.extend.more")
    @PutMapping(ResultsApi.STUDENT + "/extension")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void extend(
            Marker marker,
            @PathVariable String slug,
            @PathVariable String account,
            @RequestBody ExtensionRequest request) {
        extensions.change(
                marker,
                sets.published(marker.course(), slug),
                account,
                old -> new Deadline.Extension(
                        account,
                        request.due(),
                        requireNonNullElse(request.attempts(), 0),
                        requireNonNullElse(request.minutes(), 0)));
    }

    @Operation(summary = "api.route.results.override")
    @PutMapping(QUESTION + "/overrides/{account}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void override(
            Marker marker,
            @PathVariable String slug,
            @PathVariable String question,
            @PathVariable String account,
            @RequestBody OverrideRequest request) {
        StoredSet set = sets.published(marker.course(), slug);
        adjustments.override(marker, set, sets.question(set, question), account, request.score());
    }

    @Operation(summary = "api.route.results.mark")
    @PutMapping(QUESTION + "/submissions/{submission}/mark")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void mark(
            Marker marker,
            @PathVariable String slug,
            @PathVariable String question,
            @PathVariable String submission,
            @RequestBody MarkRequest request) {
        markAll(marker, slug, question, new MarksRequest(List.of(submission), request.score(), request.remark()));
    }

    @Operation(summary = "api.route.results.mark-all", description = "api.route.results.mark-all.more")
    @PutMapping(QUESTION + "/marks")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void markAll(
            Marker marker,
            @PathVariable String slug,
            @PathVariable String question,
            @RequestBody MarksRequest request) {
        StoredSet set = sets.published(marker.course(), slug);
        StoredQuestion stored = sets.question(set, question);
        List<String> ids = RequestFields.required("submissions", request.submissions()).stream()
                .map(id -> RequestFields.line("submissions", id, 200))
                .distinct()
                .toList();
        if (ids.isEmpty() || ids.size() > MOST_MARKED) {
            throw RefusalException.badField(
                    "submissions", Message.of("marking.how-many", Decimals.grouped(MOST_MARKED)));
        }
        adjustments.mark(
                marker,
                set,
                stored,
                ids,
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
                regrades.regrade(set, sets.question(set, question), Boolean.TRUE.equals(request.mayFall()), apply));
    }

    @Operation(summary = "api.route.results.give-full-credit")
    @PutMapping(QUESTION + "/full-credit")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void giveFullCredit(Teacher teacher, @PathVariable String slug, @PathVariable String question) {
        StoredSet set = sets.published(teacher.course(), slug);
        adjustments.fullCredit(set, sets.question(set, question), true);
    }

    @Operation(summary = "api.route.results.take-full-credit")
    @DeleteMapping(QUESTION + "/full-credit")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void takeFullCredit(Teacher teacher, @PathVariable String slug, @PathVariable String question) {
        StoredSet set = sets.published(teacher.course(), slug);
        adjustments.fullCredit(set, sets.question(set, question), false);
    }
}
