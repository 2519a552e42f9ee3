package org.unitutor.lti.launch;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.unitutor.course.CourseRole;
import org.unitutor.engine.display.Message;
import org.unitutor.lti.platform.Platform;
import org.unitutor.web.error.RefusalException;
import tools.jackson.databind.JsonNode;

/** What a verified launch says. A claim that is missing, or of the wrong kind, reads as empty. */
record LaunchClaims(Platform platform, JsonNode claims) {
    static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String VERSION = "1.3.0";

    /** Context roles only, in full or in their older short form. A role in the institution says nothing about this course. */
    private static final Pattern TEACHING = Pattern.compile(
            "http://purl\\.imsglobal\\.org/vocab/lis/v2/membership(?:#(?:Instructor|ContentDeveloper|Administrator)|/(?:Instructor|ContentDeveloper)#\\w+)|Instructor|ContentDeveloper");

    /** The standard makes a teaching assistant a kind of instructor. Older platforms name a role of its own. */
    private static final Pattern ASSISTING = Pattern.compile(
            "http://purl\\.imsglobal\\.org/vocab/lis/v2/membership(?:(?:/[Ii]nstructor)?#TeachingAssistant\\w*|/TeachingAssistant#\\w+)|TeachingAssistant");

    private static final Pattern PLAIN_INSTRUCTOR = Pattern.compile("(?:.*/membership#)?Instructor");

    private static final int LONGEST_ID = 500;
    private static final int LONGEST_NAME = 200;

    String type() {
        return text(claims.path(LTI + "message_type"));
    }

    boolean deepLinking() {
        return type().equals("LtiDeepLinkingRequest");
    }

    String deployment() {
        return text(claims.path(LTI + "deployment_id"));
    }

    String subject() {
        return id(claims.path("sub"), Message.of("launch.no-subject"));
    }

    String name() {
        String whole = line(text(claims.path("name")));
        return whole.isEmpty() ? line(text(claims.path("given_name")) + " " + text(claims.path("family_name"))) : whole;
    }

    String email() {
        return line(text(claims.path("email")));
    }

    /** A platform sends the plain Instructor role along with each of its kinds, so beside an assistant's it adds nothing. */
    CourseRole role() {
        List<String> roles =
                claims.path(LTI + "roles").valueStream().map(LaunchClaims::text).toList();
        Stream<String> teaching = roles.stream().filter(TEACHING.asMatchPredicate());
        if (roles.stream().noneMatch(ASSISTING.asMatchPredicate())) {
            return teaching.findAny().isPresent() ? CourseRole.INSTRUCTOR : CourseRole.STUDENT;
        }
        return teaching.allMatch(ASSISTING.asMatchPredicate().or(PLAIN_INSTRUCTOR.asMatchPredicate()))
                ? CourseRole.ASSISTANT
                : CourseRole.INSTRUCTOR;
    }

    String context() {
        return id(claims.path(LTI + "context").path("id"), Message.of("launch.no-course"));
    }

    String courseTitle() {
        return Stream.of("title", "label")
                .map(field -> line(text(claims.path(LTI + "context").path(field))))
                .filter(title -> !title.isEmpty())
                .findFirst()
                .orElse(platform.title());
    }

    String custom(String name) {
        return line(text(claims.path(LTI + "custom").path(name)));
    }

    /** The assignment or link that was opened. */
    AssignmentLinks.ResourceLink resource() {
        JsonNode link = claims.path(LTI + "resource_link");
        String lineItem = text(claims.path("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint")
                .path("lineitem"));
        return new AssignmentLinks.ResourceLink(
                id(link.path("id"), Message.of("launch.no-link")),
                line(text(link.path("title"))),
                lineItem.isEmpty() ? "" : address(lineItem));
    }

    SetPickerPage.DeepLinkReturn deepLinkReturn() {
        JsonNode settings = claims.path(DEEP_LINKING + "deep_linking_settings");
        if (settings.has("accept_types")
                && settings.path("accept_types")
                        .valueStream()
                        .noneMatch(type -> text(type).equals("ltiResourceLink"))) {
            throw RefusalException.of(HttpStatus.BAD_REQUEST, Message.of("launch.wrong-placement"));
        }
        return new SetPickerPage.DeepLinkReturn(
                platform.id(),
                deployment(),
                address(text(settings.path("deep_link_return_url"))),
                settings.path("data").stringValue(null));
    }

    private static String address(String text) {
        if (!Platform.isSafeAddress(text)) {
            throw RefusalException.of(HttpStatus.BAD_REQUEST, Message.of("launch.unsafe-address"));
        }
        return text;
    }

    static String text(JsonNode value) {
        return value.isValueNode() && !value.isNull() ? value.asString() : "";
    }

    private static String id(JsonNode value, Message missing) {
        String id = text(value);
        if (id.isEmpty() || id.length() > LONGEST_ID || id.indexOf('\0') >= 0) {
            throw RefusalException.of(HttpStatus.BAD_REQUEST, missing);
        }
        return id;
    }

    private static String line(String text) {
        String plain = text.replaceAll("[\\p{Cc}\\p{Cs}]", " ").strip();
        return plain.length() <= LONGEST_NAME
                ? plain
                : plain.substring(0, plain.offsetByCodePoints(LONGEST_NAME - 1, -1)) + "…";
    }
}
