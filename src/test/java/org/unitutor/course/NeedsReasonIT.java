package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Person;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

class NeedsReasonIT {
    private static final String SET = """
            needsReason: true
            attempts: 1
            questions:
              - {id: cycle, problem: "X = f(X)"}
              - {id: solvable, problem: "X = f(Y)"}
              - {id: lenient, problem: "a = b", needsReason: false}
              - {id: remark, problem: "X = a", ifNoUnifier: "The printed key is wrong."}
              - {id: other-kind, kind: apply, term: X, substitution: X/a}
            """;

    private final Server server = Server.shared();

    private static Map<String, Object> request(String method, String problem, String answer) {
        return Map.of("method", method, "problem", problem, "answer", answer, "needsReason", true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lecture", "robinson", "rational", "equational", "narrowing", "pattern", "huet"})
    void theRefusalIsTheSameWhetherOrNotThereIsAUnifier(String method) {
        for (String answer : List.of("no unifier", "⊥", "fails because the first one is too deep")) {
            JsonNode refusal = Server.refusal(server.post("/check", request(method, "f(X, a) = f(a, b)", answer)), 422);
            assertThat(refusal.toString()).contains("needs a reason");
            assertThat(Server.refusal(server.post("/check", request(method, "f(X, a) = f(a, a)", answer)), 422))
                    .isEqualTo(refusal);
        }
    }

    @Test
    void aTypeErrorNeedsItsReasonToo() {
        JsonNode refusal = Server.refusal(server.post("/check", request("types", "not 1", "type error")), 422);
        assertThat(Server.refusal(server.post("/check", request("types", "not True", "type error")), 422))
                .isEqualTo(refusal);
        assertThat(server.call("/check", request("types", "not 1", "type error: clash"))
                        .path("readAs")
                        .asString())
                .isEqualTo("no type: clash");
    }

    @Test
    void eachItemOfABatchHasItsOwnSetting() {
        JsonNode results = server.call(
                        "/check/batch",
                        Map.of(
                                "items",
                                List.of(
                                        request("lecture", "X = f(X)", "fail"),
                                        request("lecture", "X = f(X)", "fail: occurs"),
                                        request("lecture", "X = f(X)", "fail: clash"),
                                        request("lecture", "X = f(Y)", "X -> f(Y)"),
                                        request("equational", "a = b", "∅"),
                                        Map.of("problem", "X = f(X)", "answer", "fail"))))
                .path("results");
        assertThat(results.valueStream()
                        .map(result -> result.path("verdict")
                                .asString(result.at("/error/status").asString(""))))
                .containsExactly("422", "correct", "wrong-reason", "correct", "422", "correct");
    }

    @Test
    void aClaimWithoutAReasonCostsNoAttempt() {
        Classroom room = new Classroom(server, SET);
        Person student = room.student();
        assertThat(student.get(room.set).at("/questions/0/needsReason").asBoolean())
                .isTrue();
        for (String id : List.of("cycle", "solvable")) {
            Server.refusal(room.attempt(student, id, "no unifier"), 422);
            assertThat(room.submissions(student, id)).isEmpty();
        }
        assertThat(room.answer(student, "cycle", "no unifier: occurs check")
                        .path("correct")
                        .asBoolean())
                .isTrue();
        assertThat(room.answer(student, "lenient", "no unifier").path("correct").asBoolean())
                .isTrue();
        assertThat(room.answer(student, "remark", "clash")
                        .at("/evidence/explanation")
                        .asString())
                .isEqualTo("The printed key is wrong.");
    }

    @Test
    void onAPageOnlyTheButtonWithAReasonIsStored() {
        Classroom room = new Classroom(server, SET);
        Person student = room.student().signIn();
        String page = room.path + "/sets/week/questions/cycle";
        assertThat(student.post(page, Map.of("reading", "answer", "draft", "fail: occurs"))
                        .body())
                .contains("Read as", "occurs")
                .doesNotContain("Correct");
        assertThat(student.post(page, Map.of("answer", "X -> g(", "noUnifier", "true", "reason", ""))
                        .body())
                .contains("Choose a reason", "X -&gt; g(");
        assertThat(room.submissions(student, "cycle")).isEmpty();
        assertThat(student.post(page, Map.of("answer", "X -> g(", "noUnifier", "true", "reason", "occurs"))
                        .body())
                .contains("Correct: there is no unifier.", "X -&gt; g(");
        assertThat(room.submissions(student, "cycle"))
                .extracting(submission -> submission.path("answer").asString())
                .containsExactly("no unifier: occurs");
    }

    @Test
    void theEditorKeepsTheKeys() {
        Classroom room = new Classroom(server, Classroom.instructor(server), SET);
        Person teacher = room.teacher.signIn();
        String editor = room.path + "/sets/week/edit";
        assertThat(teacher.page(editor).body())
                .containsPattern("name=\"needsReason\">\\s*<option.*\\s*<option value=\"true\"\\s+selected")
                .containsPattern("name=\"q2.needsReason\">(\\s*<option.*){2}\\s*<option value=\"false\"\\s+selected")
                .contains("The printed key is wrong.");
    }
}
