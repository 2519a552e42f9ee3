package org.unitutor.course.exam;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.unitutor.course.CourseApiController;
import org.unitutor.course.Membership;
import org.unitutor.course.Teacher;
import org.unitutor.course.authoring.ProblemSets;
import org.unitutor.course.authoring.StoredSet;
import org.unitutor.course.taking.SetReply;
import org.unitutor.course.taking.SetViews;
import org.unitutor.web.form.RejectsUnknownFields;

/** The routes that start a set and release its marks. */
@CourseApiController
@Tag(name = "Problem sets")
class ExamApi {
    @Schema(example = """
            {"code": "maple"}""")
    record StartRequest(
            @Schema(description = "api.start-request.code") @Nullable String code) implements RejectsUnknownFields {}

    private final ProblemSets sets;
    private final SetStarts starts;
    private final EarlyRelease release;
    private final SetViews views;

    ExamApi(ProblemSets sets, SetStarts starts, EarlyRelease release, SetViews views) {
        this.sets = sets;
        this.starts = starts;
        this.release = release;
        this.views = views;
    }

    @Operation(summary = "api.route.exam.start", description = "api.route.exam.start.more")
    @PostMapping("/problem-sets/{slug}/start")
    SetReply start(
            Membership membership,
            @PathVariable String slug,
            @RequestBody(required = false) @Nullable StartRequest request) {
        StoredSet set = sets.published(membership.course(), slug);
        starts.start(membership, set, request == null ? null : request.code());
        return views.reply(membership, set);
    }

    @Operation(summary = "api.route.exam.release", description = "api.route.exam.release.more")
    @PostMapping("/problem-sets/{slug}/release")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void release(Teacher teacher, @PathVariable String slug) {
        release.set(sets.published(teacher.course(), slug), true);
    }

    @Operation(summary = "api.route.exam.hold")
    @DeleteMapping("/problem-sets/{slug}/release")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void hold(Teacher teacher, @PathVariable String slug) {
        release.set(sets.published(teacher.course(), slug), false);
    }
}
