package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

/** A link works only while its maker could still make it, and one that has been voided stays void. */
class PasswordLinksIT {
    private final Server server = Server.shared();
    private final Person admin = new Person(server, "admin");
    private final Classroom room = new Classroom(server, Classroom.instructor(server), Classroom.one(""));
    private final Person student = room.student();
    private final String member = room.path + "/members/" + student.id();

    private static String code(JsonNode invitation) {
        return invitation.path("link").asString().replaceFirst(".*/", "");
    }

    private String linkBy(Person maker) {
        String code = code(maker.call("POST", member + "/password-link", null));
        assertWorks(code);
        return code;
    }

    private void assertWorks(String code) {
        assertThat(server.get("/password/" + code).statusCode()).isEqualTo(200);
    }

    private void assertVoid(String code) {
        assertThat(server.get("/password/" + code).statusCode()).isEqualTo(404);
        Server.refusal(server.post("/passwords", Map.of("code", code, "password", "taken over at last")), 404);
        assertThat(new Person(server, null)
                        .post("/password/" + code, Map.of("password", "taken over at last"))
                        .statusCode())
                .isEqualTo(404);
    }

    private void setRole(Person person, String role) {
        admin.call("PUT", "/accounts/" + person.id() + "/role", Map.of("role", role));
    }

    private Person colleague() {
        Person colleague = Classroom.instructor(server);
        room.teacher.call("POST", room.path + "/instructors", Map.of("username", colleague.username));
        return colleague;
    }

    @Test
    void promotingTheAccountVoidsItsLinkForGood() {
        for (Person maker : List.of(room.teacher, admin)) {
            String code = linkBy(maker);
            setRole(student, "instructor");
            setRole(student, "student");
            assertVoid(code);
        }
    }

    @Test
    void anAssistantOfAnotherCourseCannotBeTakenOver() {
        Classroom other = new Classroom(server, Classroom.one(""));
        String code = linkBy(room.teacher);
        other.teacher.call("POST", other.path + "/assistants", Map.of("username", student.username));
        Server.refusal(room.teacher.send("POST", member + "/password-link", null), 403);
        other.teacher.call("DELETE", other.path + "/members/" + student.id(), null);
        assertVoid(code);
        linkBy(room.teacher);
    }

    @Test
    void removalFromTheMakersCourseVoidsALinkAndRejoiningDoesNotReviveIt() {
        Classroom other = new Classroom(server, Classroom.one(""));
        String code = linkBy(room.teacher);
        student.call("POST", "/enrolments", Map.of("joinCode", other.code));
        other.teacher.call("DELETE", other.path + "/members/" + student.id(), null);
        assertWorks(code);
        room.teacher.call("DELETE", member, null);
        student.call("POST", "/enrolments", Map.of("joinCode", room.code));
        assertVoid(code);
    }

    @Test
    void aChangeOfPasswordVoidsALink() {
        String code = linkBy(room.teacher);
        student.call("PUT", "/me/password", Map.of("current", Person.PASSWORD, "password", "a newer password"));
        assertVoid(code);
    }

    @Test
    void aLinkGoesWithItsMakersRights() {
        List<Consumer<Person>> ways = List.of(
                maker -> room.teacher.call("DELETE", room.path + "/members/" + maker.id(), null),
                maker -> room.teacher.call(
                        "PUT", room.path + "/members/" + maker.id() + "/role", Map.of("role", "assistant")),
                maker -> setRole(maker, "student"));
        for (Consumer<Person> way : ways) {
            Person maker = colleague();
            String code = linkBy(maker);
            way.accept(maker);
            setRole(maker, "instructor");
            room.teacher.call("POST", room.path + "/instructors", Map.of("username", maker.username));
            assertVoid(code);
        }
        Person leaving = colleague();
        String code = linkBy(leaving);
        leaving.call("DELETE", "/me", null);
        assertVoid(code);
    }

    @Test
    void aDemotedAdministratorsLinksAreVoid() {
        try (Server own = Server.start(Server.ADMINISTRATOR)) {
            Person first = new Person(own, "admin");
            String second = first.call(
                            "POST",
                            "/accounts",
                            Map.of("username", "second", "role", "administrator", "password", Person.PASSWORD))
                    .path("id")
                    .asString();
            String code =
                    code(new Person(own, "second").call("POST", "/accounts/" + first.id() + "/password-link", null));
            assertThat(own.get("/password/" + code).statusCode()).isEqualTo(200);
            first.call("PUT", "/accounts/" + second + "/role", Map.of("role", "instructor"));
            first.call("PUT", "/accounts/" + second + "/role", Map.of("role", "administrator"));
            assertThat(own.get("/password/" + code).statusCode()).isEqualTo(404);
        }
    }

    @Test
    void aNewInstructorsInvitationOutlivesBeingAddedToACourse() {
        Person invited = Classroom.instructor(server);
        String code = code(admin.call("POST", "/accounts/" + invited.id() + "/password-link", null));
        room.teacher.call("POST", room.path + "/instructors", Map.of("username", invited.username));
        assertWorks(code);
    }

    @Test
    void aRostersInvitationIsVoidedTooAndThePromoterIsTold() {
        String name = Person.newName();
        String code = code(room.teacher
                .call("POST", room.path + "/roster", "username\n" + name)
                .at("/invitations/0"));
        assertThat(room.teacher
                        .call("POST", room.path + "/assistants", Map.of("username", name))
                        .at("/warnings/0")
                        .asString())
                .contains(name, "no password yet");
        assertVoid(code);
    }

    @Test
    void whoeverPromotesAnAccountIsToldWhoMayKnowItsPassword() {
        String id = student.id();
        server.call("/passwords", Map.of("code", linkBy(room.teacher), "password", Person.PASSWORD));
        Classroom other = new Classroom(server, Classroom.one(""));
        assertThat(other.teacher
                        .call("POST", other.path + "/assistants", Map.of("username", student.username))
                        .at("/warnings/1")
                        .asString())
                .contains(room.teacher.username, "know its password");
        assertThat(admin.signIn()
                        .post("/accounts", Map.of("do", "role", "account", id, "role", "instructor"))
                        .body())
                .contains("The role is saved", "password link came from " + room.teacher.username);

        String history = "/accounts/" + id + "/history";
        assertThat(admin.get(history).path("warnings")).hasSize(1);
        server.call(
                "/passwords",
                Map.of(
                        "code",
                        code(admin.call("POST", "/accounts/" + id + "/password-link", null)),
                        "password",
                        Person.PASSWORD));
        assertThat(admin.get(history).path("warnings")).isEmpty();
    }
}
