package org.unitutor.course;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.unitutor.account.Account;
import org.unitutor.engine.display.Message;
import org.unitutor.web.ApiController;
import org.unitutor.web.error.RefusalException;

/** The routes for courses, and for joining one. */
@ApiController
@Tag(name = "Courses")
@SecurityRequirement(name = "token")
class CourseApi {
    @Schema(example = "api.course-request.example")
    record CourseRequest(@Nullable String title, @Nullable String timeZone) {}

    @Schema(example = """
            {"newJoinCode": true}""")
    record CourseChange(
            @Nullable String title,
            @Nullable String timeZone,
            @Nullable Boolean newJoinCode) {}

    record CourseReply(
            String id,
            String title,
            String timeZone,
            boolean teaches,
            CourseRole role,

            @Schema(description = "api.course-reply.join-code") @Nullable String joinCode) {
        static CourseReply of(Course course, CourseRole role) {
            boolean teaches = role == CourseRole.INSTRUCTOR;
            return new CourseReply(
                    course.id(), course.title(), course.timeZone(), teaches, role, teaches ? course.joinCode() : null);
        }
    }

    @Schema(example = "api.enrolment-request.example")
    record EnrolmentRequest(
            @Nullable String joinCode,
            @Nullable String username,
            @Nullable String password,
            @Nullable String name) {}

    record EnrolmentReply(
            String courseId,
            String title,
            String accountId,
            String username,
            String name,
            boolean teaches,
            CourseRole role) {}

    private final Courses courses;
    private final Members members;

    CourseApi(Courses courses, Members members) {
        this.courses = courses;
        this.members = members;
    }

    @Operation(summary = "api.route.course.create")
    @PostMapping("/courses")
    @ResponseStatus(HttpStatus.CREATED)
    CourseReply create(@AuthenticationPrincipal Account me, @RequestBody CourseRequest request) {
        return CourseReply.of(courses.create(me, request.title(), request.timeZone()), CourseRole.INSTRUCTOR);
    }

    @Operation(summary = "api.route.course.list")
    @GetMapping("/courses")
    List<CourseReply> list(@AuthenticationPrincipal Account me) {
        return courses.of(me).stream().map(this::show).toList();
    }

    @Operation(summary = "api.route.course.show")
    @GetMapping("/courses/{course}")
    CourseReply show(Membership membership) {
        return CourseReply.of(membership.course(), membership.role());
    }

    @Operation(summary = "api.route.course.change")
    @PutMapping("/courses/{course}")
    CourseReply change(Teacher teacher, @RequestBody CourseChange change) {
        return CourseReply.of(
                courses.change(teacher, change.title(), change.timeZone(), Boolean.TRUE.equals(change.newJoinCode())),
                CourseRole.INSTRUCTOR);
    }

    @Operation(summary = "api.route.course.join", description = "api.route.course.join.more")
    @PostMapping("/enrolments")
    @ResponseStatus(HttpStatus.CREATED)
    EnrolmentReply join(
            @AuthenticationPrincipal @Nullable Account me,
            @RequestBody EnrolmentRequest request,
            HttpServletRequest http) {
        if (me == null && http.getHeader(HttpHeaders.AUTHORIZATION) != null) {
            throw RefusalException.of(HttpStatus.UNAUTHORIZED, Message.of("credentials.wrong-token"))
                    .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        Membership membership =
                members.join(request.joinCode(), me, request.username(), request.password(), request.name());
        Account account = membership.account();
        return new EnrolmentReply(
                membership.course().id(),
                membership.course().title(),
                account.id(),
                account.username(),
                account.name(),
                membership.teaches(),
                membership.role());
    }
}
