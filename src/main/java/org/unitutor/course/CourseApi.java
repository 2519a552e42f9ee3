package org.unitutor.course;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.unitutor.account.Account;
import org.unitutor.account.Invitation;
import org.unitutor.engine.display.Message;
import org.unitutor.web.ApiController;
import org.unitutor.web.error.RefusalException;

/** The routes for courses and their members. */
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

    @Schema(example = """
            {"username": "instructor2"}""")
    record InstructorRequest(@Nullable String username) {}

    @Schema(example = """
            {"username": "student1"}""")
    record AssistantRequest(@Nullable String username) {}

    @Schema(example = """
            {"role": "assistant"}""")
    record MemberRoleChange(@Nullable String role) {}

    @Schema(name = "Member")
    record MemberReply(String id, String username, String name, String email, boolean teaches, CourseRole role) {
        static MemberReply of(Members.CourseMember member) {
            return new MemberReply(
                    member.id(),
                    member.username(),
                    member.name(),
                    member.email(),
                    member.role() == CourseRole.INSTRUCTOR,
                    member.role());
        }
    }

    private final Courses courses;
    private final Members members;
    private final CourseFiles courseFiles;

    CourseApi(Courses courses, Members members, CourseFiles courseFiles) {
        this.courses = courses;
        this.members = members;
        this.courseFiles = courseFiles;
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

    @Operation(summary = "api.route.course.members")
    @GetMapping("/courses/{course}/members")
    List<MemberReply> members(Marker marker) {
        return members.of(marker.course()).stream().map(MemberReply::of).toList();
    }

    @Operation(summary = "api.route.course.add-instructor")
    @PostMapping("/courses/{course}/instructors")
    MemberReply addInstructor(Teacher teacher, @RequestBody InstructorRequest request) {
        return MemberReply.of(members.addInstructor(teacher, request.username()));
    }

    @Operation(summary = "api.route.course.add-assistant")
    @PostMapping("/courses/{course}/assistants")
    MemberReply addAssistant(Teacher teacher, @RequestBody AssistantRequest request) {
        return MemberReply.of(members.addAssistant(teacher, request.username()));
    }

    @Operation(summary = "api.route.course.role")
    @PutMapping("/courses/{course}/members/{account}/role")
    MemberReply role(Teacher teacher, @PathVariable String account, @RequestBody MemberRoleChange change) {
        return MemberReply.of(members.setRole(teacher, account, CourseRole.of(change.role())));
    }

    @Operation(summary = "api.route.course.roster", description = "api.route.course.roster.more")
    @PostMapping("/courses/{course}/roster")
    Members.RosterImport roster(Teacher teacher, HttpServletRequest request) throws IOException {
        return courseFiles.body(request, text -> members.importRoster(teacher, text));
    }

    @Operation(summary = "api.route.course.password-link")
    @PostMapping("/courses/{course}/members/{account}/password-link")
    Invitation passwordLink(Teacher teacher, @PathVariable String account) {
        return members.passwordLink(teacher, account);
    }

    @Operation(summary = "api.route.course.remove")
    @DeleteMapping("/courses/{course}/members/{account}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void remove(Teacher teacher, @PathVariable String account) {
        members.remove(teacher, account);
    }
}
