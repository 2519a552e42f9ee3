package org.unitutor.course.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.unitutor.InProcessServer;
import org.unitutor.Person;
import org.unitutor.Postgres;
import org.unitutor.Race;
import org.unitutor.Server;
import org.unitutor.StoppedClock;
import org.unitutor.course.Classroom;
import tools.jackson.databind.JsonNode;

/** One exam from its opening to its marks, on a clock that the test moves. The servers are restarted on the way. */
class ExamDayIT {
    private static final String EXAM = """
            exam: true
            opens: %s
            due: %s
            minutes: 30
            accessCode: Maple 7
            questions:
              - {id: q, problem: 'g(W) = g(d)', explanation: The secret reason.}
              - {id: d, kind: derive, problem: '%s', points: 4}
            """.formatted(StoppedClock.at("10:00"), StoppedClock.at("11:00"), Rows.PROBLEM);

    private final StoppedClock time = new StoppedClock();
    private final List<Server> servers = new ArrayList<>();
    private final List<Person> people = new ArrayList<>();
    private int turn;

    @AfterEach
    void stop() {
        servers.forEach(Server::close);
        servers.clear();
    }

    @Test
    void onSqlite() throws IOException {
        sit(Server.administered(Map.of("TUTOR_DATA_DIR", Server.folder().toString())), 1);
    }

    @Test
    void onTwoServersWithPostgres() throws IOException {
        try (Postgres postgres = new Postgres()) {
            try {
                sit(postgres.settings(), 2);
            } finally {
                stop();
            }
        }
    }

    private void sit(Map<String, String> database, int count) {
        start(database, count);
        Classroom room = new Classroom(servers.get(0), EXAM);
        Person early = room.student().signIn();
        Person slow = room.student().signIn();
        Person last = room.student().signIn();
        Person absent = room.student();
        people.addAll(List.of(room.teacher, early, slow, last, absent));
        room.extend(slow, Map.of("minutes", 45));
        Map<String, String> code = Map.of("code", " maple7");

        at("09:59:59.999");
        assertThat(early.send("POST", room.set + "/start", code).statusCode()).isEqualTo(403);
        at("10:00");
        assertThat(solverStatus(early)).isEqualTo(200);
        assertThat(early.call("POST", room.set + "/start", code)
                        .path("secondsLeft")
                        .asInt())
                .isEqualTo(30 * 60);
        assertThat(slow.call("POST", room.set + "/start", code).path("closes").asString())
                .isEqualTo("2027-03-04T17:15:00Z");

        at("10:10");
        assertThat(early.call("POST", room.set + "/start", code)
                        .path("secondsLeft")
                        .asInt())
                .as("a second start")
                .isEqualTo(20 * 60);
        assertThat(List.of(solverStatus(early), solverStatus(absent))).containsExactly(403, 200);
        assertThat(Rows.type(early, room.page("d") + "/derive", Rows.TYPED.subList(0, 3), "save")
                        .statusCode())
                .isEqualTo(303);
        room.answer(early, "q", "W = e");

        at("10:30");
        room.answer(early, "q", "W = d");
        assertThat(room.total(early)).as("at the last moment").isEqualTo(1);

        stop();
        time.set("10:30:00.001");
        start(database, count);
        List<Person> markers =
                servers.stream().map(server -> new Person(server, "admin")).toList();
        at("10:30:00.001");
        assertThat(Race.run(
                        8,
                        i -> markers.get(i % count).get(room.path + "/gradebook").findValues("total").stream()
                                .mapToDouble(JsonNode::asDouble)
                                .sum()))
                .as("with the saved rows")
                .containsOnly(4.0);
        assertThat(room.submissions(early, "d"))
                .singleElement()
                .matches(own -> own.path("automatic").asBoolean());
        assertThat(room.attempt(early, "q", "W = e").statusCode()).isEqualTo(409);
        assertThat(Rows.type(early, room.page("d") + "/derive", Rows.TYPED, "save")
                        .statusCode())
                .isEqualTo(409);
        assertThat(List.of(solverStatus(early), solverStatus(slow))).containsExactly(200, 403);

        at("10:45");
        assertThat(last.call("POST", room.set + "/start", code)
                        .path("secondsLeft")
                        .asInt())
                .as("cut by the due date")
                .isEqualTo(15 * 60);
        last.call("POST", room.question("d") + "/derive", Rows.moves(Rows.TYPED.subList(0, 2)));

        at("11:00:00.001");
        assertThat(absent.send("POST", room.set + "/start", code).statusCode()).isEqualTo(409);
        assertThat(room.total(last)).isEqualTo(2);
        room.extend(last, Map.of("minutes", 5));
        at("11:05");
        last.call("POST", room.question("d") + "/derive", Rows.moves(Rows.TYPED));
        assertThat(room.total(last)).isEqualTo(2);
        at("11:05:00.001");
        assertThat(room.total(last)).isEqualTo(4);

        at("11:15");
        room.answer(slow, "q", "W = d");
        assertThat(early.get(room.set).findValues("score"))
                .as("while an extension runs")
                .isEmpty();
        assertThat(early.send("GET", room.question("q") + "/solution", null).statusCode())
                .isEqualTo(403);

        at("11:15:00.001");
        assertThat(room.attempt(slow, "q", "W = e").statusCode()).isEqualTo(409);
        assertThat(early.get(room.set).findValues("score"))
                .map(JsonNode::asDouble)
                .containsExactly(1.0, 3.0);
        assertThat(room.submissions(early, "q"))
                .map(own -> own.path("verdict").asString() + " " + own.path("counts"))
                .containsExactly("not-a-unifier false", "correct true");
        assertThat(early.page(room.page("q") + "?worked=true").body()).contains("The secret reason.");
        assertThat(absent.get(room.set).path("questions"))
                .as("for someone who may yet sit it")
                .isEmpty();
    }

    private void start(Map<String, String> database, int count) {
        for (int i = 0; i < count; i++) {
            servers.add(InProcessServer.startOne(database, time.clock));
        }
    }

    /** Moves the clock, and sends each person to the other server. */
    private void at(String moment) {
        time.set(moment);
        turn++;
        for (int i = 0; i < people.size(); i++) {
            people.get(i).at(servers.get((turn + i) % servers.size()));
        }
    }

    private static int solverStatus(Person person) {
        return person.send("POST", "/solve", Map.of("problem", "X = a")).statusCode();
    }
}
