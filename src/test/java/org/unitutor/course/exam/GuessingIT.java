package org.unitutor.course.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.Cases;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Students who know nothing sit an exam, each with a fixed strategy. */
class GuessingIT {
    /** Each unsolvable problem fails for one reason, and only after a substitution. */
    private static final Map<String, String> PROBLEMS = new TreeMap<>(Map.of(
            "q1", "f(X, g(X)) = f(a, g(Y))",
            "q2", "f(X, g(X)) = f(a, g(b))",
            "q3", "f(X, g(Y)) = f(Y, Z)",
            "q4", "f(X, g(Y)) = f(Y, X)",
            "q5", "f(X, X) = f(h(a), h(Y))",
            "q6", "f(X, X) = f(h(a), h(a, Y))"));

    private static final List<String> RULES = List.of("delete", "decompose", "conflict", "swap", "eliminate", "check");
    private static final List<String> TELLING_FIELDS = List.of(
            "score",
            "correct",
            "verdict",
            "accepted",
            "mistake",
            "evidence",
            "hints",
            "next",
            "outcome",
            "failure",
            "remark",
            "penalty");

    private final Server server = Server.shared();
    private final Classroom room = new Classroom(server, exam("2099-01-01"));

    /** Each problem is asked twice: for an answer, and for a derivation. */
    private static String exam(String due) {
        return PROBLEMS.entrySet().stream()
                .map(problem ->
                        "- {id: %1$s, problem: '%2$s', explanation: Secret., ifNoUnifier: Secret.}\n- {id: d%1$s, kind: derive, problem: '%2$s'}\n"
                                .formatted(problem.getKey(), problem.getValue()))
                .collect(Collectors.joining(
                        "", "exam: true\nreveal: always\nminutes: 600\ndue: " + due + "\nquestions:\n", ""));
    }

    private Person candidate() {
        Person student = room.student().signIn();
        student.call("POST", room.set + "/start", Map.of());
        return student;
    }

    /** Makes the same move on every problem. What comes back has no verdict, and is the same whatever the problem. */
    private void everywhere(Function<String, HttpResponse<String>> move) {
        assertThat(PROBLEMS.keySet().stream()
                        .map(id ->
                                learned(move.apply(id)).replace(PROBLEMS.get(id).replace("=", "≡"), ""))
                        .distinct())
                .hasSize(1);
    }

    /** All of a reply that is not the question itself, or the time. */
    private static String learned(HttpResponse<String> reply) {
        String body = reply.body();
        assertThat(body)
                .doesNotContain("Secret.", "data-grade=\"right\"", "data-grade=\"wrong\"", "data-mistake", "Score:");
        if (!body.startsWith("{")) {
            return reply.statusCode()
                    + Pattern.compile("class=\"(feedback|notice|unreadable|verdict|mistake|note)[^>]*>[^<]*")
                            .matcher(body)
                            .results()
                            .map(MatchResult::group)
                            .collect(Collectors.joining());
        }
        ObjectNode json = (ObjectNode) Server.JSON.readTree(body);
        assertThat(TELLING_FIELDS)
                .allSatisfy(field -> assertThat(json.findValues(field)).as(body).isEmpty());
        return reply.statusCode()
                + json.without(List.of("id", "submittedAt", "instance", "state", "response"))
                        .toString();
    }

    private void handInRows(Person student, Function<String, List<?>> moves) {
        for (String route : List.of("/derive", "/submissions")) {
            everywhere(id -> student.send("POST", room.question("d" + id) + route, Map.of("moves", moves.apply(id))));
        }
    }

    private List<Double> marksAfterTheClose(Person... students) {
        room.publish(exam("2020-01-01"));
        return Stream.of(students)
                .map(student -> student.get(room.set).findValues("score").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .toList();
    }

    @Test
    void alwaysSayingNoUnifierEarnsOnlyWhatAGuessedReasonEarns() {
        Person bare = candidate();
        everywhere(id -> room.attempt(bare, id, "no unifier"));
        everywhere(id -> bare.post(room.page(id), Map.of("noUnifier", "true")));
        handInRows(bare, id -> List.of(Map.of("p", "fail")));

        Person inTurn = candidate();
        for (String answer : List.of("[]", "no unifier: clash", "no unifier: arity", "no unifier: occurs check")) {
            everywhere(id -> room.attempt(inTurn, id, answer));
            everywhere(id -> inTurn.post(room.page(id), Map.of("answer", answer)));
        }
        handInRows(inTurn, id -> List.of(Map.of("p", "fail: occurs check")));

        Person atOnce = candidate();
        everywhere(id -> room.attempt(atOnce, id, "no unifier: clash, arity or occurs check"));
        everywhere(id -> room.attempt(atOnce, id, "no unifier: clash and occurs check"));

        assertThat(marksAfterTheClose(bare, inTurn, atOnce))
                .as("one reason holds for one problem")
                .containsExactly(0.0, 1.0, 0.0);
    }

    @Test
    void tryingEveryRuleInTurnEarnsNothing() {
        Person student = candidate();
        for (String rule : RULES) {
            handInRows(student, id -> List.of(Map.of("equation", PROBLEMS.get(id), "rule", rule)));
            handInRows(student, id -> List.of(Map.of("equation", PROBLEMS.get(id), "rule", rule, "p", "fail")));
            everywhere(id ->
                    student.post(room.page("d" + id) + "/derive", Map.of("equation", PROBLEMS.get(id), "rule", rule)));
        }
        assertThat(marksAfterTheClose(student)).containsExactly(0.0);
    }

    @Test
    void copyingWhatACheckReturnsEarnsNothing() {
        Person student = candidate();
        Map<String, List<Object>> rows = new HashMap<>();
        for (int round = 0; round < 5; round++) {
            for (String id : PROBLEMS.keySet()) {
                List<Object> own = rows.computeIfAbsent(id, first -> new ArrayList<>());
                JsonNode state = student.call(
                                "POST", room.question("d" + id) + "/derive", Map.of("moves", own, "hint", true))
                        .path("state");
                own.add(Map.of("p", state.path("p"), "s", state.path("s")));
            }
            handInRows(student, rows::get);
        }
        // A last row that cannot be read is refused whether or not the rows before it are right.
        assertThat(Stream.of("X = a, g(X) = g(Y)", "X = b")
                        .map(first -> student.send(
                                "POST",
                                room.question("dq1") + "/derive",
                                Rows.moves(List.of(Map.of("p", first, "s", "[]"), Map.of("p", "f(", "s", "[]")))))
                        .map(GuessingIT::learned)
                        .distinct())
                .singleElement()
                .asString()
                .startsWith("422");
        assertThat(marksAfterTheClose(student)).containsExactly(0.0);
    }

    @Test
    void noPageOrRouteChangesWithTheMarks() {
        Person student = candidate();
        room.answer(student, "q1", "X = a, Y = a");
        student.call(
                "POST",
                room.question("dq1") + "/submissions",
                Rows.moves(List.of(Map.of("p", "X = a, g(X) = g(Y)", "s", "[]"))));
        Map<String, String> before = everything(student);
        assertThat(before.values().stream()
                        .filter(seen -> seen.startsWith("200"))
                        .count())
                .isGreaterThan(15);
        Pattern telling = Pattern.compile("Secret\\.|Correct|Score:|\"score\":|\"verdict\":");
        assertThat(before.keySet())
                .filteredOn(path -> telling.matcher(before.get(path)).find())
                .isEmpty();

        for (String id : List.of("q1", "dq1")) {
            String submission = room.submissions(student, id).get(0).path("id").asString();
            room.teacher.call(
                    "PUT",
                    room.question(id) + "/submissions/" + submission + "/mark",
                    Map.of("score", 0, "remark", "Secret."));
            room.teacher.call("PUT", room.question(id) + "/overrides/" + student.id(), Map.of("score", 0.5));
        }
        assertThat(everything(student)).isEqualTo(before);
        assertThat(marksAfterTheClose(student)).containsExactly(1.0);
    }

    @Test
    void everyRouteOfTheSolverIsClosed() {
        Person student = candidate();
        List<Cases.Case> solver = Cases.grouped("routes").stream()
                .filter(route -> route.get(0).equals("instructors"))
                .toList();
        assertThat(solver).hasSizeGreaterThan(25).allSatisfy(route -> {
            String path = route.get(2).replaceAll("\\{\\w+}", "1");
            HttpResponse<String> reply = path.startsWith("/api/v1")
                    ? student.send("POST", path.substring("/api/v1".length()), Map.of("problem", PROBLEMS.get("q1")))
                    : route.get(1).contains("GET") ? student.page(path) : student.post(path, Map.of());
            assertThat(reply.statusCode()).as(path).isEqualTo(403);
        });
    }

    /** What every page and route that can be read gives this student, without the clock and the forms' tokens. */
    private Map<String, String> everything(Person student) {
        String account = student.id();
        return Cases.grouped("routes").stream()
                .filter(route -> route.get(1).contains("GET") && !route.get(2).startsWith("/lti"))
                .map(route -> route.get(2)
                        .replace("/courses/{course}", room.path)
                        .replace("{slug}", "week")
                        .replace("{account}", account))
                .flatMap(path -> Stream.of("q1", "dq1")
                        .map(id -> path.replace("{question}", id).replaceAll("\\{\\w+}", "1")))
                .flatMap(path -> Stream.of(path, path + "?worked=true"))
                .distinct()
                .collect(Collectors.toMap(path -> path, path -> {
                    HttpResponse<String> reply = path.startsWith("/api/v1")
                            ? student.send("GET", path.substring("/api/v1".length()), null)
                            : student.page(path);
                    return reply.statusCode()
                            + reply.body()
                                    .replaceAll(
                                            "(_csrf|tab)\" value=\"[^\"]+|millis-left=\"\\d+|\\d+ minutes left|secondsLeft\":\\d+",
                                            "");
                }));
    }
}
