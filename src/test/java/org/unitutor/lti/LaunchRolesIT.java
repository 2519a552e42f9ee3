package org.unitutor.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.Person;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

/** A role that a platform gives holds in that course alone. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LaunchRolesIT {
    private static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";

    private Server server;
    private StandIn platform;
    private Person admin;

    @BeforeAll
    void start() throws Exception {
        server = Server.start(Server.administered(Map.of("TUTOR_SOLVER_ACCESS", "instructors")));
        platform = new StandIn(Profile.CANVAS, server);
        admin = new Person(server, "admin");
    }

    @AfterAll
    void stop() {
        platform.close();
        server.close();
    }

    /** A role that starts with a sign is the end of a context role's address. */
    private Visit launch(String user, String context, String roles) throws Exception {
        Visit visit = new Visit(platform, user, "0");
        visit.claims.remove("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint");
        visit.claims.put(LTI + "context", Map.of("id", context));
        visit.claims.put(
                LTI + "roles",
                Stream.of(roles.split(" ", -1))
                        .map(role ->
                                role.replaceFirst("^(?=[#/])", "http://purl.imsglobal.org/vocab/lis/v2/membership"))
                        .toList());
        return visit.arrive();
    }

    private JsonNode member(Visit visit) {
        return admin.get(visit.course() + "/members")
                .valueStream()
                .filter(member -> member.path("name").asString().equals(visit.claims.get("name")))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "'#Instructor', instructor",
        "'#ContentDeveloper', instructor",
        "/Instructor#Lecturer, instructor",
        "/Instructor#TeachingAssistant, assistant",
        "'#Instructor /Instructor#TeachingAssistant', assistant",
        "'#Learner /Instructor#TeachingAssistantSection', assistant",
        "TeachingAssistant, assistant",
        "/Instructor#TeachingAssistant /Instructor#PrimaryInstructor, instructor",
        "/Learner#Instructor, student",
        "'#Mentor', student"
    })
    void aLaunchGivesARoleInTheCourseAndNoneToTheAccount(String roles, String expected) throws Exception {
        JsonNode member = member(launch(Person.newName(), "roles", roles));
        assertThat(member.path("role").asString()).isEqualTo(expected);
        assertThat(admin.get("/accounts?search=" + member.path("username").asString())
                        .at("/0/role")
                        .asString())
                .isEqualTo("student");
    }

    @Test
    void aTeacherHasTheSolverUntilTheyAreAStudentSomewhere() throws Exception {
        String user = Person.newName();
        Visit teaching = launch(user, "taught", "#Instructor");
        assertThat(teaching.browser.page("/").statusCode()).isEqualTo(200);
        assertThat(teaching.browser.post("/courses", Map.of("title", "My own")).statusCode())
                .isEqualTo(403);
        Visit studying = launch(user, "studied", "#Learner");
        assertThat(teaching.browser.page("/").statusCode()).isEqualTo(403);
        assertThat(studying.browser.page(studying.course() + "/people").statusCode())
                .isEqualTo(403);
        assertThat(studying.browser.page(teaching.course() + "/people").statusCode())
                .isEqualTo(200);
    }

    @Test
    void aLaunchTakesBackThePlatformsRoleAndLeavesAnAssistantMadeHere() throws Exception {
        String user = Person.newName();
        launch(user, "changes", "/Instructor#TeachingAssistant");
        Visit visit = launch(user, "changes", "#Learner");
        assertThat(member(visit).path("role").asString()).isEqualTo("student");
        admin.call(
                "POST",
                visit.course() + "/assistants",
                Map.of("username", member(visit).path("username")));
        assertThat(member(launch(user, "changes", "#Learner")).path("role").asString())
                .isEqualTo("assistant");
    }

    @Test
    void aTeachingLaunchShutsOutAnInstructorWhoHadALinkToTheAccount() throws Exception {
        admin.call("POST", "/accounts", Map.of("username", "maker", "role", "instructor", "password", Person.PASSWORD));
        Person maker = new Person(server, "maker");
        JsonNode course = maker.call("POST", "/courses", Map.of("title", "Elsewhere"));
        String user = Person.newName();
        Visit visit = launch(user, "first", "#Learner");
        visit.browser.post(
                "/courses", Map.of("joinCode", course.path("joinCode").asString()));
        String route = "/courses/%s/members/%s/password-link"
                .formatted(
                        course.path("id").asString(), member(visit).path("id").asString());
        String used = maker.call("POST", route, null).path("link").asString();
        server.call("/passwords", Map.of("code", used.replaceFirst(".*/", ""), "password", Person.PASSWORD));
        Person intruder = new Person(server, member(visit).path("username").asString()).signIn();
        String spare = URI.create(maker.call("POST", route, null).path("link").asString())
                .getPath();

        Visit teaching = launch(user, "second", "#Instructor");
        assertThat(teaching.browser.page(teaching.course() + "/people").statusCode())
                .isEqualTo(200);
        assertThat(intruder.send("GET", "/me", null).statusCode()).isEqualTo(401);
        assertThat(intruder.page("/account").statusCode()).isEqualTo(302);
        assertThat(Person.basic(server, intruder.username, Person.PASSWORD).statusCode())
                .isEqualTo(401);
        Server.refusal(maker.send("POST", route, null), 403);
        launch(user, "second", "#Learner");
        assertThat(server.get(spare).statusCode()).isEqualTo(404);
    }
}
