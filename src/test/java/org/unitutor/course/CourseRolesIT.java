package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

class CourseRolesIT {
    private final Server server = Server.shared();
    private final Person admin = new Person(server, "admin");
    private final Classroom room = new Classroom(server, Classroom.instructor(server), Classroom.one(""));

    private HttpResponse<String> setRole(Person member, String role) {
        return room.teacher.send("PUT", room.path + "/members/" + member.id() + "/role", Map.of("role", role));
    }

    @Test
    void anAssistantLeavesTheGradebookAndComesBackWithTheirWork() {
        Person student = room.student();
        room.answer(student, "q", "X = a");
        assertThat(setRole(student, "assistant").statusCode()).isEqualTo(200);
        JsonNode course = student.get(room.path);
        assertThat(course.path("role").asString()).isEqualTo("assistant");
        assertThat(course.required("teaches").asBoolean()).isFalse();
        assertThat(student.get("/courses").toString()
                        + student.signIn().page(room.path).body())
                .doesNotContain(room.code);
        assertThat(student.get(room.path + "/members").findValuesAsString("role"))
                .containsExactly("instructor", "assistant");
        assertThat(room.teacher.get(room.path + "/gradebook").required("students"))
                .isEmpty();
        assertThat(student.get("/me").path("role").asString()).isEqualTo("student");

        setRole(student, "student");
        assertThat(room.total(student)).isEqualTo(2);
    }

    @Test
    void aRoleMustExistAndFitTheAccount() {
        Person student = room.student();
        assertThat(Server.refusal(setRole(student, "tutor"), 400).path("detail").asString())
                .contains("assistant");
        Server.refusal(setRole(student, "instructor"), 400);
        Server.refusal(setRole(Classroom.instructor(server), "assistant"), 404);
        Server.refusal(room.teacher.send("POST", room.path + "/assistants", Map.of("username", Person.newName())), 400);
    }

    @Test
    void joiningOrARosterLeavesARoleAsItIs() {
        Person assistant = room.student();
        setRole(assistant, "assistant");
        room.teacher.call("POST", room.path + "/roster", "username\n" + assistant.username);
        assertThat(assistant
                        .call("POST", "/enrolments", Map.of("joinCode", room.code))
                        .path("role")
                        .asString())
                .isEqualTo("assistant");
    }

    @Test
    void theLastInstructorStaysWhicheverWayIsTried() {
        setRole(room.student(), "assistant");
        Person demoted = Classroom.instructor(server);
        room.teacher.call("POST", room.path + "/instructors", Map.of("username", demoted.username));
        admin.call("PUT", "/accounts/" + demoted.id() + "/role", Map.of("role", "student"));
        assertThat(demoted.get(room.path).path("role").asString()).isEqualTo("student");

        String id = room.teacher.id();
        assertThat(List.of(
                        admin.send("DELETE", room.path + "/members/" + id, null),
                        setRole(room.teacher, "assistant"),
                        setRole(room.teacher, "student"),
                        room.teacher.send("POST", room.path + "/assistants", Map.of("username", room.teacher.username)),
                        admin.send("PUT", "/accounts/" + id + "/role", Map.of("role", "student")),
                        admin.send("DELETE", "/accounts/" + id, null),
                        room.teacher.send("DELETE", "/me", null)))
                .allSatisfy(reply -> assertThat(
                                Server.refusal(reply, 409).path("detail").asString())
                        .contains("only instructor of “Languages”"));

        admin.call("PUT", "/accounts/" + demoted.id() + "/role", Map.of("role", "instructor"));
        room.teacher.call("DELETE", "/me", null);
        assertThat(demoted.get(room.path).path("role").asString()).isEqualTo("instructor");
    }

    @Test
    void thePageAddsAnAssistantAndLetsAnInstructorStepDown() {
        Person student = room.student();
        String people = room.path + "/people";
        assertThat(room.teacher
                        .signIn()
                        .post(people, Map.of("do", "assistant", "username", student.username))
                        .statusCode())
                .isEqualTo(303);
        assertThat(student.get(room.path).path("role").asString()).isEqualTo("assistant");
        room.teacher.post(people, Map.of("do", "instructor", "username", "admin"));
        assertThat(room.teacher
                        .post(people, Map.of("do", "role", "account", room.teacher.id(), "role", "assistant"))
                        .headers()
                        .firstValue("Location"))
                .contains("/courses?done=saved");
    }
}
