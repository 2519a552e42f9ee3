package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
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
abstract class StorageContract {
    Server server;

    /** The settings that name this database. */
    abstract Map<String, String> database() throws IOException;

    /** The servers that share the database in a race. */
    abstract List<Server> racers() throws IOException;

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
    void instructorsWhoAllStepDownAtOnceLeaveOneBehind() {
        Classroom room = new Classroom(server, Classroom.instructor(server), Classroom.one(""));
        List<Person> staff = List.of(room.teacher, Classroom.instructor(server), Classroom.instructor(server));
        staff.forEach(each -> room.teacher.call("POST", room.path + "/instructors", Map.of("username", each.username)));
        Person admin = new Person(server, "admin");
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
    void aSettingAndTheMakersOfAccountsAndLinksAreStored() {
        Classroom room = new Classroom(server, Classroom.one(""));
        String name = Person.newName();
        room.teacher.call("POST", room.path + "/roster", "username\n" + name);
        String link = room.teacher
                .call("POST", room.path + "/password-links", null)
                .at("/invitations/0/link")
                .asString();
        Classroom other = new Classroom(server, Classroom.one(""));
        assertThat(other.teacher
                        .call("POST", other.path + "/assistants", Map.of("username", name))
                        .path("warnings")
                        .toString())
                .contains("made by admin", "no password yet");
        assertThat(server.get(URI.create(link).getPath()).statusCode()).isEqualTo(404);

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
    void aRosterMakesAccountsAndADeletedAccountTakesItsWorkAlong() {
        Classroom room = new Classroom(server, Classroom.one(""));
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
        server.call("/passwords", redemption);
        assertThat(server.post("/passwords", redemption).statusCode()).isEqualTo(404);

        Person student = new Person(server, name).signIn();
        room.answer(student, "q", "X = a");
        student.call("DELETE", "/me", null);
        assertThat(student.send("GET", "/me", null).statusCode()).isEqualTo(401);
        assertThat(student.page("/courses").statusCode()).isEqualTo(302);
        room.teacher.call("DELETE", room.set, null);
    }
}
