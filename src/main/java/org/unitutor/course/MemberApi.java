package org.unitutor.course;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.unitutor.account.Invitation;
import org.unitutor.render.Typesetter;
import org.unitutor.web.ApiController;
import org.unitutor.web.form.RequestFields;

/** The routes for a course's members. */
@ApiController
@Tag(name = "Courses")
@SecurityRequirement(name = "token")
class MemberApi {
    private static final String CSV = "text/csv";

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
    record MemberReply(
            String id,
            String username,
            String name,
            String email,
            boolean teaches,
            CourseRole role,

            @Schema(description = "api.member.warnings") @Nullable List<String> warnings) {
        static MemberReply of(Members.CourseMember member, @Nullable List<String> warnings) {
            return new MemberReply(
                    member.id(),
                    member.username(),
                    member.name(),
                    member.email(),
                    member.role() == CourseRole.INSTRUCTOR,
                    member.role(),
                    warnings);
        }
    }

    @Schema(name = "Imported")
    record RosterReply(
            int enrolled,
            int already,
            List<Invitation> invitations,
            @Schema(description = "api.imported.warnings") List<String> warnings) {}

    record InvitationsReply(List<Invitation> invitations) {}

    private final Members members;
    private final MemberRoles roles;
    private final Rosters rosters;
    private final StudentLinks links;
    private final CourseFiles courseFiles;
    private final Typesetter typeset;

    MemberApi(
            Members members,
            MemberRoles roles,
            Rosters rosters,
            StudentLinks links,
            CourseFiles courseFiles,
            Typesetter typeset) {
        this.members = members;
        this.roles = roles;
        this.rosters = rosters;
        this.links = links;
        this.courseFiles = courseFiles;
        this.typeset = typeset;
    }

    @Operation(summary = "api.route.course.members")
    @GetMapping("/courses/{course}/members")
    List<MemberReply> members(Marker marker) {
        return members.of(marker.course()).stream()
                .map(member -> MemberReply.of(member, null))
                .toList();
    }

    @Operation(summary = "api.route.course.add-instructor")
    @PostMapping("/courses/{course}/instructors")
    MemberReply addInstructor(Teacher teacher, @RequestBody InstructorRequest request) {
        return reply(roles.addInstructor(teacher, request.username()));
    }

    @Operation(summary = "api.route.course.add-assistant")
    @PostMapping("/courses/{course}/assistants")
    MemberReply addAssistant(Teacher teacher, @RequestBody AssistantRequest request) {
        return reply(roles.addAssistant(teacher, request.username()));
    }

    @Operation(summary = "api.route.course.role")
    @PutMapping("/courses/{course}/members/{account}/role")
    MemberReply memberRole(Teacher teacher, @PathVariable String account, @RequestBody MemberRoleChange change) {
        return reply(roles.change(teacher, account, CourseRole.of(change.role())));
    }

    private MemberReply reply(MemberRoles.Appointment made) {
        return MemberReply.of(made.member(), typeset.texts(made.warnings()));
    }

    @Operation(
            summary = "api.route.course.roster",
            description = "api.route.course.roster.more",
            responses =
                    @ApiResponse(
                            responseCode = "200",
                            description = "api.route.course.links.reply",
                            content = {
                                @Content(
                                        mediaType = "application/json",
                                        schema = @Schema(implementation = RosterReply.class)),
                                @Content(mediaType = CSV)
                            }))
    @PostMapping(
            path = "/courses/{course}/roster",
            produces = {"application/json", CSV})
    ResponseEntity<?> roster(
            Teacher teacher,
            @Parameter(description = "api.route.course.parameter.format") @RequestParam(required = false) @Nullable String format,
            HttpServletRequest request)
            throws IOException {
        boolean csv = isCsv(format, request);
        Rosters.RosterImport imported =
                rosters.enrol(teacher, courseFiles.body(request, rosters::read), account -> true);
        return csv
                ? links.file(imported)
                : json(new RosterReply(
                        imported.enrolled(),
                        imported.already(),
                        imported.invitations(),
                        imported.existing().stream()
                                .map(each -> typeset.text(each.warning()))
                                .toList()));
    }

    @Operation(
            summary = "api.route.course.password-links",
            responses =
                    @ApiResponse(
                            responseCode = "200",
                            description = "api.route.course.links.reply",
                            content = {
                                @Content(
                                        mediaType = "application/json",
                                        schema = @Schema(implementation = InvitationsReply.class)),
                                @Content(mediaType = CSV)
                            }))
    @PostMapping(
            path = "/courses/{course}/password-links",
            produces = {"application/json", CSV})
    ResponseEntity<?> passwordLinks(
            Teacher teacher,
            @Parameter(description = "api.route.course.parameter.format") @RequestParam(required = false) @Nullable String format,
            HttpServletRequest request) {
        boolean csv = isCsv(format, request);
        List<Invitation> invitations = links.issueMissing(teacher);
        return csv ? StudentLinks.file(invitations) : json(new InvitationsReply(invitations));
    }

    /** The links exist only in this reply, so it is sent whatever the client has said that it accepts. */
    private static ResponseEntity<?> json(Object reply) {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(reply);
    }

    private static boolean isCsv(@Nullable String format, HttpServletRequest request) {
        return format == null
                ? String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).startsWith(CSV)
                : RequestFields.oneOf("format", format, List.of("json", "csv"), id -> id)
                        .equals("csv");
    }

    @Operation(summary = "api.route.course.password-link")
    @PostMapping("/courses/{course}/members/{account}/password-link")
    Invitation passwordLink(Teacher teacher, @PathVariable String account) {
        return links.issue(teacher, account);
    }

    @Operation(summary = "api.route.course.remove")
    @DeleteMapping("/courses/{course}/members/{account}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void remove(Teacher teacher, @PathVariable String account) {
        roles.remove(teacher, account);
    }
}
