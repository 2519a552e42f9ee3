package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Race;
import org.unitutor.Server;

/** What must hold of accounts and roles on every database. */
interface PeopleContract {
    Server server();

    /** The servers that share the database in a race. */
    List<Server> racers() throws IOException;

    @Test
    default void instructorsWhoAllStepDownAtOnceLeaveOneBehind() {
        Classroom room = new Classroom(server(), Classroom.instructor(server()), Classroom.one(""));
        List<Person> staff = List.of(room.teacher, Classroom.instructor(server()), Classroom.instructor(server()));
        staff.forEach(each -> room.teacher.call("POST", room.path + "/instructors", Map.of("username", each.username)));
        Person admin = new Person(server(), "admin");
        List<String> ids = staff.stream().map(Person::id).toList();
        List<HttpResponse<String>> replies = Race.run(3, i -> switch (i) {
            case 0 -> admin.send("PUT", room.path + "/members/" + ids.get(i) + "/role", Map.of("role", "assistant"));
            case 1 -> admin.send("PUT", "/accounts/" + ids.get(i) + "/role", Map.of("role", "student"));
            default -> admin.send("DELETE", "/accounts/" + ids.get(i), null);
        });
        assertThat(replies.stream().map(HttpResponse::statusCode).filter(status -> status > 204))
                .containsExactly(409);
        assertThat(admin.get(room.path + "/members").findValuesAsString("role")).containsOnlyOnce("instructor");
    }

    @Test
    default void aSettingAndTheMakersOfAccountsAndLinksAreStored() {
        Classroom room = new Classroom(server(), Classroom.one(""));
        String name = Person.newName();
        room.teacher.call("POST", room.path + "/roster", "username\n" + name);
        String link = room.teacher
                .call("POST", room.path + "/password-links", null)
                .at("/invitations/0/link")
                .asString();
        Classroom other = new Classroom(server(), Classroom.one(""));
        assertThat(other.teacher
                        .call("POST", other.path + "/assistants", Map.of("username", name))
                        .path("warnings")
                        .toString())
                .contains("made by admin", "no password yet");
        assertThat(server().get(URI.create(link).getPath()).statusCode()).isEqualTo(404);

        String setting = "/settings/solver-access";
        for (String audience : List.of("signed-in", "instructors")) {
            assertThat(room.teacher
                            .call("PUT", setting, Map.of("solverAccess", audience))
                            .path("solverAccess")
                            .asString())
                    .isEqualTo(audience);
        }
        Server.refusal(room.student().send("POST", "/solve", Map.of("problem", "X = a")), 403);
        assertThat(room.teacher
                        .call("DELETE", setting, null)
                        .path("solverAccess")
                        .asString())
                .isEqualTo("anyone");
    }

    @Test
    default void aRosterMakesAccountsAndADeletedAccountTakesItsWorkAlong() {
        Classroom room = new Classroom(server(), Classroom.one(""));
        String name = Person.newName();
        assertThat(room.teacher
                        .send("POST", room.path + "/roster", "username,name\n" + name + ",New\nno good,Bad")
                        .statusCode())
                .isEqualTo(422);
        assertThat(room.teacher.get(room.path + "/members")).hasSize(1);
        String link = room.teacher
                .call("POST", room.path + "/roster", "username,name\n" + name + ",New")
                .at("/invitations/0/link")
                .asString();
        Map<String, String> redemption =
                Map.of("code", link.substring(link.lastIndexOf('/') + 1), "password", Person.PASSWORD);
        server().call("/passwords", redemption);
        assertThat(server().post("/passwords", redemption).statusCode()).isEqualTo(404);

        Person student = new Person(server(), name).signIn();
        room.answer(student, "q", "X = a");
        student.call("DELETE", "/me", null);
        assertThat(student.send("GET", "/me", null).statusCode()).isEqualTo(401);
        assertThat(student.page("/courses").statusCode()).isEqualTo(302);
        room.teacher.call("DELETE", room.set, null);
    }
}
