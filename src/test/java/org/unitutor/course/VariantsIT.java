package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.Engine;
import org.unitutor.Person;
import org.unitutor.Server;

/** Problems that differ from student to student. */
class VariantsIT {

    private static final String SET = """
    reveal: never
    questions:
      - {id: q, problem: "%s", vary: true, prompt: "%s `f(X, g(Y), a)`.", acceptChains: %s}
    """;
    private static final String PROBLEM = "f(X, g(Y), a) = f(Y, g(b), Z)";

    private final Server server = Server.shared();

    private static String problem(Classroom room, Person student) {
        return student.get(room.set).at("/questions/0/problem").asString();
    }

    private String mgu(String problem) {
        return Engine.answer(Engine.solve(Engine.prolog(problem)));
    }

    @Test
    void aStudentKeepsTheirTwinUntilTheProblemChangesAndIsMarkedOnIt() {
        Classroom room = new Classroom(server, SET.formatted(PROBLEM, "Look at", false));
        Person student = room.student();
        Person classmate = room.student();
        String twin = problem(room, student);
        assertThat(List.of(PROBLEM, twin, problem(room, classmate))).doesNotHaveDuplicates();
        assertThat(room.answer(classmate, "q", mgu(PROBLEM)).path("correct").asBoolean())
                .isFalse();
        assertThat(room.answer(student, "q", mgu(twin)).path("correct").asBoolean())
                .isTrue();

        room.publish(SET.formatted(PROBLEM, "Start with", true));
        assertThat(problem(room, student)).isEqualTo(twin);
        assertThat(student.get(room.set).at("/questions/0/prompt").asString())
                .isEqualTo("Start with `%s`.", twin.split(" = ", -1)[0]);

        room.publish(SET.formatted("f(X, g(Y), a) = f(Y, Y, Z)", "Start with", true));
        assertThat(problem(room, student)).isNotEqualTo(twin);
        room.teacher.call("POST", room.question("q") + "/regrade", Map.of());
        assertThat(room.total(student)).isEqualTo(1);
        assertThat(room.submissions(student, "q"))
                .singleElement()
                .satisfies(old -> assertThat(old.path("message").asString()).startsWith("Correct"));
    }

    @Test
    void classmatesShareNoTwinEvenOfASmallProblem() {
        Classroom room = new Classroom(server, "questions: [{id: q, problem: X = Y, vary: true}]");
        assertThat(Stream.generate(room::student).limit(20).map(student -> problem(room, student)))
                .doesNotHaveDuplicates();
    }

    @Test
    void generatedProblemsDifferByOneRowAtMost() {
        Classroom room = new Classroom(server, "questions: [{id: q, generate: {difficulty: 3}}]");
        IntSummaryStatistics rows = Stream.generate(room::student)
                .limit(10)
                .mapToInt(student -> Engine.solve(Engine.prolog(problem(room, student)))
                        .trace()
                        .rows()
                        .size())
                .summaryStatistics();
        assertThat(rows.getMax() - rows.getMin()).isLessThanOrEqualTo(1);
    }
}
