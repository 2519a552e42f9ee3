package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.unitutor.Engine;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.engine.tutor.Query;
import tools.jackson.databind.JsonNode;

/** Problem sets whose answers are sets. */
class SearchQuestionsIT {
    private static final String WEEK = """
            attempts: 1
            method: equational
            questions:
              - {id: own, generate: {difficulty: 4, outcome: solved}}
              - {id: sorted, method: order-sorted, generate: {difficulty: 3}}
              - {id: query, method: prolog, generate: {difficulty: 4}}
              - {id: expression, method: types, generate: {difficulty: 4}}
              - {id: fork, kind: derive, context: "theory * : comm", problem: X * a = Y * b}
              - {id: hard, context: "theory * : group(e, inv)", problem: X = Y}
              - {id: cycle, method: prolog, occursCheck: false, context: "eq(X, X).", problem: "eq(Y, f(Y))"}
              - {id: type, method: types, problem: map fst}
            """;

    private final Server server = Server.shared();
    private final Classroom room = new Classroom(server, WEEK);
    private final Person student = room.student();

    @Test
    void aGeneratedProblemKeepsItsContext() {
        for (JsonNode question :
                student.get(room.set).path("questions").valueStream().limit(4).toList()) {
            Query query = Engine.under(
                    question.path("method").asString(),
                    question.path("context").asString(),
                    question.path("problem").asString());
            String answer = Engine.answer(Engine.done(Engine.TUTOR.solve(query, false, 50)));
            assertThat(room.answer(student, question.path("id").asString(), answer)
                            .path("score")
                            .asDouble())
                    .isEqualTo(1);
        }
    }

    @Test
    void anUndecidedAnswerIsKeptForTheInstructorAndCostsNoAttempt() {
        assertThat(room.answer(student, "hard", "[X -> f(W) * V, Y -> f(W) * V]")
                        .path("verdict")
                        .asString())
                .isEqualTo("undecided");
        assertThat(room.answer(student, "hard", "X = Y").path("score").asDouble())
                .isEqualTo(1);
        assertThat(room.submissions(student, "hard")).hasSize(2);
    }

    @Test
    void queriesAndTypesAreMarked() {
        assertThat(room.answer(student, "cycle", "Y = f(f(Y))").path("score").asDouble())
                .isEqualTo(1);
        assertThat(room.answer(student, "type", "[(a, a)] -> [a]")
                        .path("message")
                        .asString())
                .contains("too specific");
    }

    @Test
    void aDeadEndEarnsNothing() {
        List<Map<String, String>> moves = List.of(
                Map.of("equation", "X * a = Y * b", "rule", "decompose 1"),
                Map.of("equation", "a = b", "rule", "conflict"));
        assertThat(student.call("POST", room.question("fork") + "/submissions", Map.of("moves", moves))
                        .path("score")
                        .asDouble())
                .isZero();
    }

    @Test
    void aQuestionWithNoFiniteAnswerIsNotPublished() {
        String endless = "questions: [{method: equational, context: 'theory * : assoc', problem: X * a = a * X}]";
        assertThat(Server.refusal(room.teacher.send("PUT", room.set, endless), 422)
                        .path("detail")
                        .asString())
                .contains("no complete set");
    }
}
