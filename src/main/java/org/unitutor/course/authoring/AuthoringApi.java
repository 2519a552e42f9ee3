package org.unitutor.course.authoring;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.unitutor.course.CourseFiles;
import org.unitutor.course.Courses;
import org.unitutor.course.Teacher;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.spec.Policy;
import org.unitutor.exercise.spec.ProblemSet;
import org.unitutor.exercise.spec.QuestionSpec;
import org.unitutor.render.Typesetter;
import org.unitutor.web.ApiController;
import org.unitutor.web.Pages;
import org.unitutor.web.error.AlternativeReply;
import org.unitutor.web.form.RequestFields;

/** The routes that check, draft, export, copy and delete sets. */
@ApiController
@Tag(name = "Problem sets")
class AuthoringApi {
    private static final String SET = "/courses/{course}/problem-sets/{slug}";

    @Schema(name = "Validated")
    record ValidationReply(
            @Nullable String title,
            Policy policy,

            @Schema(description = "api.validation-reply.questions")
            List<Map<String, Object>> questions,

            @Schema(description = "api.validation-reply.warnings")
            List<String> warnings) {}

    @Schema(example = """
            {"course": "k7mq2xw9c4hbze"}""")
    record CopyRequest(
            @Schema(description = "api.copy-request.course") @Nullable String course) {}

    record CopyReply(String course, String slug) {}

    private final SetDrafts drafts;
    private final SetRemovals removals;
    private final Courses courses;
    private final CourseFiles courseFiles;
    private final Tutor tutor;
    private final Typesetter typeset;

    AuthoringApi(
            SetDrafts drafts,
            SetRemovals removals,
            Courses courses,
            CourseFiles courseFiles,
            Tutor tutor,
            Typesetter typeset) {
        this.typeset = typeset;
        this.drafts = drafts;
        this.removals = removals;
        this.courses = courses;
        this.courseFiles = courseFiles;
        this.tutor = tutor;
    }

    @Operation(summary = "api.route.authoring.validate")
    @PostMapping("/problem-sets/validate")
    ValidationReply validate(HttpServletRequest request) throws IOException {
        return courseFiles.body(request, text -> {
            ProblemSetFile file = drafts.read(text);
            ProblemSetFile.CheckedSet checked = file.check(tutor);
            ProblemSet set = checked.orThrow();
            return new ValidationReply(
                    set.title(),
                    set.policy(),
                    set.questions().stream()
                            .map(spec -> described(spec, checked.alternatives().getOrDefault(spec.id(), List.of())))
                            .toList(),
                    typeset.texts(file.warnings()));
        });
    }

    @Operation(summary = "api.route.authoring.starter", security = @SecurityRequirement(name = "token"))
    @GetMapping(path = "/courses/{course}/starter-set", produces = MediaType.ALL_VALUE)
    ResponseEntity<byte[]> starter(Teacher teacher) throws IOException {
        return Pages.download(
                "activity.yaml",
                "text/plain;charset=UTF-8",
                ProblemSetFile.starter().getBytes(StandardCharsets.UTF_8));
    }

    private Map<String, Object> described(QuestionSpec spec, List<Alternative> alternatives) {
        Map<String, Object> keys = spec.keys();
        keys.put("points", spec.worth());
        spec.outcome(tutor).ifPresent(outcome -> keys.put("outcome", Ids.of(outcome)));
        if (!alternatives.isEmpty()) {
            keys.put("alternatives", AlternativeReply.of(alternatives, typeset));
        }
        return keys;
    }

    @Operation(summary = "api.route.authoring.draft", security = @SecurityRequirement(name = "token"))
    @PutMapping(SET + "/draft")
    ResponseEntity<Void> draft(Teacher teacher, @PathVariable String slug, HttpServletRequest request)
            throws IOException {
        drafts.draft(teacher, slug, courseFiles.body(request, text -> text));
        return ResponseEntity.noContent().build();
    }

    @Operation(summary = "api.route.authoring.export", security = @SecurityRequirement(name = "token"))
    @GetMapping(path = SET + "/file", produces = MediaType.ALL_VALUE)
    ResponseEntity<byte[]> export(Teacher teacher, @PathVariable String slug) {
        return drafts.export(teacher, slug);
    }

    @Operation(summary = "api.route.authoring.copy", security = @SecurityRequirement(name = "token"))
    @PostMapping(SET + "/copies")
    @ResponseStatus(HttpStatus.CREATED)
    CopyReply copy(Teacher teacher, @PathVariable String slug, @RequestBody CopyRequest request) {
        StoredSet copy = drafts.copy(
                teacher,
                slug,
                Courses.teacher(
                        courses.membership(RequestFields.line("course", request.course(), 40), teacher.account())));
        return new CopyReply(copy.course().id(), copy.slug());
    }

    @Operation(summary = "api.route.authoring.delete", security = @SecurityRequirement(name = "token"))
    @DeleteMapping(SET)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Teacher teacher, @PathVariable String slug) {
        removals.delete(teacher, slug);
    }

    @Operation(
            summary = "api.route.authoring.discard",
            description = "api.route.authoring.discard.more",
            security = @SecurityRequirement(name = "token"))
    @DeleteMapping(SET + "/draft")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void discard(Teacher teacher, @PathVariable String slug) {
        removals.discardDraft(teacher, slug);
    }

    @Operation(
            summary = "api.route.authoring.unpublish",
            description = "api.route.authoring.unpublish.more",
            security = @SecurityRequirement(name = "token"))
    @PostMapping(SET + "/unpublish")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void unpublish(Teacher teacher, @PathVariable String slug) {
        removals.unpublish(teacher, slug);
    }
}
