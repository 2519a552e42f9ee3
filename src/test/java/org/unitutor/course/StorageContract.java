package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.unitutor.Person;
import org.unitutor.Race;
import org.unitutor.Server;
import org.unitutor.lti.SharedOutbox;
import tools.jackson.databind.JsonNode;

/** What must hold on every database. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class StorageContract implements PeopleContract {
    Server server;

    /** The settings that name this database. */
    abstract Map<String, String> database() throws IOException;

    Server start() throws IOException {
        return Server.start(Server.administered(database()));
    }

    @BeforeAll
    void startServer() throws IOException {
        server = start();
    }

    @Test
    void anUnpublishedSetKeepsItsWorkAndWarnsOfItsChanges() {
        Classroom room = new Classroom(server, Classroom.one("due: 2099-01-01"));
        Person student = room.student();
        room.answer(student, "q", "X = a");
        room.teacher.call("PUT", room.set + "/students/" + student.id() + "/extension", Map.of("due", "2099-02-01"));
        room.teacher.call("POST", room.set + "/unpublish", null);
        assertThat(student.get(room.path + "/problem-sets")).isEmpty();
        Server.refusal(student.send("GET", room.set, null), 404);
        Server.refusal(room.attempt(student, "q", "X = a"), 404);
        Server.refusal(room.teacher.send("DELETE", room.set, null), 409);
        assertThat(room.total(student)).isZero();
        room.teacher.call("PUT", room.set + "/draft", "X = draft");
        room.teacher.call("DELETE", room.set + "/draft", null);
        assertThat(room.teacher.send("GET", room.set + "/file", null).body())
                .isEqualTo(Classroom.one("due: 2099-01-01"));
        assertThat(room.teacher
                        .call("PUT", room.set, Classroom.one("due: 2020-01-01").replace("X = a", "X = b"))
                        .path("warnings"))
                .extracting(JsonNode::asString)
                .satisfiesExactly(
                        first -> assertThat(first).contains("already closed", "when the last extension ends"),
                        second -> assertThat(second).contains("Question 1 (id “q”)", "regrade"));
        assertThat(room.total(student)).isEqualTo(2);
        assertThat(student.get(room.set).path("due").asString()).startsWith("2099-02");
    }

    @Test
    void aSetWithSavedRowsIsNotDeleted() {
        Classroom room = new Classroom(server, "questions: [{id: q, kind: derive, problem: 'f(X) = f(a)'}]");
        Person student = room.student().signIn();
        student.post(
                room.path + "/sets/week/questions/q/derive", Map.of("equation", "f(X) = f(a)", "rule", "decompose"));
        assertThat(Server.refusal(room.teacher.send("DELETE", room.set, null), 409)
                        .path("detail")
                        .asString())
                .contains("saved work");
        room.teacher.call("PUT", room.set + "-2", "X = a");
        room.teacher.call("DELETE", room.set + "-2", null);
        assertThat(student.get(room.path + "/problem-sets")).hasSize(1);
    }

    @Test
    void aClassGoesFromAPublishedSetToItsGradebook() {
        Classroom room = new Classroom(server, Classroom.WEEK);
        Person student = room.student();
        assertThat(room.answer(student, "aliases", "X = Y").path("verdict").asString())
                .isEqualTo("not-a-unifier");
        assertThat(room.answer(student, "aliases", "Y = X, Z = X").path("score").asDouble())
                .isEqualTo(2);
        assertThat(room.answer(student, "aliases", "no").path("score").asDouble())
                .isZero();
        assertThat(room.answer(student, "pick", List.of(1)).path("correct").asBoolean())
                .isTrue();
        List<Map<String, String>> moves = List.of(
                Map.of("equation", "f(X,X,2) = f(5,Y,Z)", "rule", "decompose"),
                Map.of("equation", "X = 5", "rule", "eliminate"));
        assertThat(student.call("POST", room.question("table") + "/submissions", Map.of("moves", moves))
                        .path("score")
                        .asDouble())
                .isEqualTo(1);

        JsonNode own = student.get(room.set).at("/questions/3");
        JsonNode solved =
                server.call("/solve", Map.of("problem", own.path("problem"), "notation", own.path("notation")));
        assertThat(room.answer(student, "own", solved.has("failure") ? "fail" : solved.at("/solutions/0/bindings"))
                        .path("correct")
                        .asBoolean())
                .isTrue();

        String text =
                room.answer(student, "words", "Thus \0 \u00e9.").path("id").asString();
        assertThat(room.teacher
                        .get(room.question("words") + "/results")
                        .at("/unmarked/0/answer")
                        .asString())
                .isEqualTo("Thus \0 \u00e9.");
        room.teacher.call(
                "PUT",
                room.question("words") + "/submissions/" + text + "/mark",
                Map.of("score", 0.5, "remark", "Half."));
        assertThat(room.submissions(student, "words").get(0).path("remark").asString())
                .isEqualTo("Half.");
        assertThat(room.total(student)).isEqualTo(6.5);
        assertThat(room.teacher
                        .send("GET", room.path + "/gradebook?format=csv", null)
                        .body())
                .isEqualTo(
                        "\uFEFFusername,name,week/cycle,week/aliases,week/table,week/own,week/words,week/pick,total\r\n"
                                + student.username + ",A student,,2,1,2,0.5,1,6.5\r\n");
    }

    @Test
    void refusedRowsAreChartedAndTermsAreAdjusted() {
        Classroom room = new Classroom(
                server,
                "due: 2099-01-01\npenalty: 10%\nquestions: [{id: q, kind: derive, problem: 'f(X) = f(a)', points: 2}]");
        Person student = room.student();
        for (String rule : List.of("swap", "delete", "swap")) {
            student.call(
                    "POST",
                    room.question("q") + "/derive",
                    Map.of("moves", List.of(Map.of("equation", "f(X) = f(a)", "rule", rule))));
        }
        JsonNode results = room.teacher.get(room.question("q") + "/results");
        assertThat(results.path("tried").asInt()).isZero();
        assertThat(results.path("mistakes"))
                .isNotEmpty()
                .allMatch(bar -> bar.path("students").asInt() == 1);
        String work = room.set + "/students/" + student.id();
        assertThat(room.teacher
                        .get(work)
                        .at("/0/refusedRows")
                        .valueStream()
                        .mapToInt(rows -> rows.path("charged").asInt())
                        .sum())
                .isEqualTo(2);
        assertThat(room.teacher
                        .signIn()
                        .page(room.path + "/sets/week/students/" + student.id())
                        .body())
                .contains("Refused rows", "with a penalty");

        room.teacher.call("PUT", work + "/extension", Map.of("minutes", 20));
        room.teacher.call("PUT", work + "/extension", Map.of("minutes", 30));
        assertThat(room.teacher.get(work + "/extension").path("minutes").asInt())
                .isEqualTo(30);
        room.teacher.call("PUT", room.question("q") + "/full-credit", null);
        assertThat(room.total(student)).isEqualTo(2);
    }

    @Test
    void editingAQuestionKeepsItsSubmissionsUntilARegrade() {
        Classroom room = new Classroom(server, Classroom.one(""));
        Person first = room.student();
        Person second = room.student();
        room.answer(first, "q", "X = a");
        room.answer(second, "q", "X = b");
        room.publish("questions: [{id: other, problem: 'X = c'}]");
        room.publish(Classroom.one("").replace("X = a", "X = b"));
        assertThat(first.get(room.set).at("/questions/0/version").asInt()).isEqualTo(2);
        assertThat(room.submissions(first, "q").get(0).path("message").asString())
                .startsWith("Correct");

        String regrade = room.question("q") + "/regrade";
        assertThat(room.teacher.call("POST", regrade, Map.of("mayFall", true)).path("changes"))
                .hasSize(2);
        assertThat(List.of(room.total(first), room.total(second))).containsExactly(2.0, 0.0);
        room.teacher.call("POST", regrade, Map.of("apply", true));
        assertThat(List.of(room.total(first), room.total(second))).containsExactly(2.0, 2.0);
        room.teacher.call("POST", regrade, Map.of("apply", true, "mayFall", true));
        assertThat(List.of(room.total(first), room.total(second))).containsExactly(0.0, 2.0);
        room.teacher.call("PUT", room.question("q") + "/overrides/" + first.id(), Map.of("score", 1.5));
        assertThat(room.total(first)).isEqualTo(1.5);
        assertThat(room.teacher.send("DELETE", room.set, null).statusCode()).isEqualTo(409);
    }

    @Test
    void scoresReachAPlatformOnceEach() throws Exception {
        List<Server> servers = racers();
        try {
            SharedOutbox.assertHolds(servers);
        } finally {
            servers.stream().skip(1).forEach(Server::close);
        }
    }

    @Test
    void racingRequestsCannotPassAnAttemptLimitAndARetryCountsOnce() throws IOException {
        Classroom room = new Classroom(server, Classroom.one("attempts: 3"));
        Person student = room.student();
        List<Server> servers = racers();
        List<Person> tabs =
                servers.stream().map(each -> new Person(each, student.username)).toList();
        List<HttpResponse<String>> retries =
                Race.run(24, i -> room.attempt(tabs.get(i % tabs.size()), "q", "X = b", "Idempotency-Key", "same"));
        assertThat(retries.stream()
                        .map(reply ->
                                Server.JSON.readTree(reply.body()).path("id").asString())
                        .distinct())
                .singleElement()
                .asString()
                .isNotEmpty();

        List<HttpResponse<String>> racing =
                Race.run(24, i -> room.attempt(tabs.get(i % tabs.size()), "q", "X = c" + i));
        assertThat(racing.stream().collect(Collectors.groupingBy(HttpResponse::statusCode, Collectors.counting())))
                .isEqualTo(Map.of(201, 2L, 409, 22L));
        assertThat(room.attempt(student, "q", "X = b", "Idempotency-Key", "same")
                        .statusCode())
                .isEqualTo(201);
        assertThat(room.attempt(student, "q", "X = a", "Idempotency-Key", "same")
                        .statusCode())
                .isEqualTo(409);
        assertThat(room.submissions(student, "q")).hasSize(3);
        servers.stream().skip(1).forEach(Server::close);
    }

    @Test
    void classmatesKeepTwinsOfTheirOwn() {
        Classroom room = new Classroom(server, "vary: true\nquestions: ['f(X, X, 2) = f(5, Y, Z)']");
        List<Person> students = List.of(room.student(), room.student(), room.student());
        Function<Person, String> twin =
                student -> student.get(room.set).at("/questions/0/problem").asString();
        List<String> first = students.stream().map(twin).toList();
        assertThat(students).map(twin).doesNotHaveDuplicates().isEqualTo(first);
    }

    @Override
    public Server server() {
        return server;
    }
}
