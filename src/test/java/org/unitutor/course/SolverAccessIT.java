package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Postgres;
import org.unitutor.Server;

class SolverAccessIT {
    private static final String SETTING = "/settings/solver-access";

    private static int solves(Person person) {
        return person.send("POST", "/solve", Map.of("problem", "X = a")).statusCode();
    }

    @Test
    void aClosureHoldsForAnyRoleAndForACookieOrATokenWhereverItIsSent() {
        Server server = Server.shared();
        Classroom room = new Classroom(server, Classroom.one("title: Midterm\nexam: true\ndue: 2999-01-01T10:00"));
        Person sitting = Classroom.instructor(server);
        sitting.call("POST", "/enrolments", Map.of("joinCode", room.code));
        String cookie = sitting
                .post("/sign-in", Map.of("username", sitting.username, "password", Person.PASSWORD))
                .headers()
                .allValues("Set-Cookie")
                .stream()
                .map(header -> header.replaceFirst(";.*", ""))
                .collect(Collectors.joining("; "));
        assertThat(List.of(
                        sitting.page("/"),
                        sitting.send("POST", "/solve", Map.of("problem", "X = a")),
                        new Person(server, null).send("POST", "/solve", Map.of("problem", "X = a"), "Cookie", cookie),
                        Server.send(server.request("/").header("Authorization", "Bearer " + sitting.token()))))
                .allSatisfy(reply -> {
                    assertThat(reply.statusCode()).isEqualTo(403);
                    assertThat(reply.body()).contains("Midterm");
                });
    }

    @Test
    void theLastChoiceKnownHoldsWhileTheDatabaseIsDown() throws IOException {
        try (Postgres postgres = new Postgres();
                Server server = Server.start(Server.administered(
                        Map.of("SPRING_DATASOURCE_URL", postgres.url(), "TUTOR_SOLVER_ACCESS", "instructors")))) {
            Person admin = new Person(server, "admin");
            admin.call("PUT", SETTING, Map.of("solverAccess", "anyone"));
            postgres.stop();
            Person visitor = new Person(server, null);
            await().during(Duration.ofSeconds(2)).atMost(Duration.ofSeconds(30)).until(() -> solves(visitor) == 200);
            assertThat(solves(admin)).isEqualTo(200);
        }
    }

    @Test
    void anAdministratorsChoiceHoldsAtOnceAndOnOtherServersUntilItIsWithdrawn() throws IOException {
        String data = Server.folder().toString();
        try (Server server = Server.start(Server.administered(Map.of("TUTOR_DATA_DIR", data)))) {
            Classroom room = new Classroom(server, Classroom.one(""));
            Person admin = room.teacher.signIn();
            Person student = room.student();
            Person assistant = room.student();
            admin.call("POST", room.path + "/assistants", Map.of("username", assistant.username));
            List<Person> people = List.of(new Person(server, null), student, assistant, admin);
            assertThat(people.stream().map(SolverAccessIT::solves)).containsOnly(200);

            Server.refusal(admin.send("PUT", SETTING, Map.of("solverAccess", "nobody")), 400);
            assertThat(Server.refusal(student.send("GET", SETTING, null), 403)
                            .path("detail")
                            .asString())
                    .contains("administrator");
            admin.post("/accounts/solver", Map.of("solverAccess", "instructors"));
            assertThat(people.stream().map(SolverAccessIT::solves)).containsExactly(401, 403, 200, 200);
            assertThat(admin.page("/accounts/solver").body()).contains("tutor.solver-access=anyone", "Go back");

            try (Server second = Server.start(Map.of("TUTOR_DATA_DIR", data, "TUTOR_SOLVER_ACCESS", "signed-in"))) {
                assertThat(solves(student.at(second))).isEqualTo(403);
                assertThat(admin.call("DELETE", SETTING, null).toString())
                        .isEqualTo("{\"solverAccess\":\"anyone\",\"configured\":\"anyone\",\"overridden\":false}");
                assertThat(solves(new Person(server, null))).isEqualTo(200);
                await().atMost(Duration.ofSeconds(10)).until(() -> solves(student) == 200);
                assertThat(solves(new Person(second, null))).isEqualTo(401);
            }
        }
    }
}
