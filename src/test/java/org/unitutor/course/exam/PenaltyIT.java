package org.unitutor.course.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;
import org.unitutor.web.Pages;

/** Wrong attempts, refused rows and hints cost what the question says, once each. */
class PenaltyIT {
    private final Server server = Server.shared();

    @Test
    void eachQuestionHasItsOwnAttemptsAndPenalty() {
        Classroom room = new Classroom(server, """
                attempts: 1
                penalty: 10%
                questions:
                  - {id: usual, problem: X = a}
                  - {id: more, problem: X = b, attempts: 3, points: 10}
                  - {id: free, problem: X = c, attempts: unlimited, penalty: 0}
                """);
        Person student = room.student().signIn();
        assertThat(student.get(room.set).path("questions"))
                .map(question -> question.path("attemptsLeft").asInt(-1))
                .containsExactly(1, 3, -1);
        room.answer(student, "more", "X = c");
        assertThat(room.attempt(student, "more", "X = f(").statusCode()).isEqualTo(422);
        room.answer(student, "more", "no");
        assertThat(student.page(room.page("more")).body()).contains("You can still earn 8.");
        assertThat(room.answer(student, "more", "X = b").path("score").asDouble())
                .isEqualTo(8);
        room.answer(student, "free", "no");
        assertThat(room.answer(student, "free", "X = c").path("score").asDouble())
                .isEqualTo(1);
    }

    @Test
    void aLaterPenaltyHarmsNoEarlierWorkAndARegradeGivesPointsBack() {
        Classroom room = new Classroom(server, Classroom.one(""));
        Person before = room.student();
        Person after = room.student();
        room.answer(before, "q", "X = b");
        room.publish(Classroom.one("penalty: 25%"));
        room.answer(before, "q", "X = a");
        Stream.of("X = b", "X = c", "X = a").forEach(text -> room.answer(after, "q", text));
        room.publish(Classroom.one("penalty: 50%"));
        assertThat(List.of(room.total(before), room.total(after))).containsExactly(2.0, 1.0);
        room.publish(Classroom.one("penalty: 25%").replace("X = a", "X = b"));
        room.teacher.call("POST", room.question("q") + "/regrade", Map.of("apply", true));
        assertThat(room.total(after)).isEqualTo(2);
    }

    @Test
    void pressingEveryRuleInTurnIsChartedAndPaidFor() {
        Classroom room = new Classroom(server, Rows.set("penalty: 5%"));
        Person student = room.student().signIn();
        int refused = 0;
        for (Map<String, String> move : Rows.PICKED) {
            for (String rule : List.of("delete", "delete", "conflict", "check", move.get("rule"))) {
                String page = Rows.press(
                        student, room.page("d") + "/derive", Map.of("equation", move.get("equation"), "rule", rule));
                refused += page.contains("data-grade=\"wrong\"") ? 1 : 0;
            }
        }
        assertThat(refused).isEqualTo(16);
        assertThat(room.total(student)).as("twelve different rows were refused").isEqualTo(1.6);
        assertThat(room.teacher.get(room.question("d") + "/results").path("mistakes"))
                .isNotEmpty();
    }

    @Test
    void aHintIsSentOnlyWhenItIsPaidFor() {
        Classroom room = new Classroom(server, Rows.set("penalty: 25%"));
        Person student = room.student().signIn();
        String page = room.page("d") + "/derive";
        String check = room.question("d") + "/derive";
        assertThat(student.page(page).body()).contains("Show a hint, for 25%").doesNotContain("Look at");
        assertThat(student.call("POST", check, Map.of()).propertyNames()).doesNotContain("hints", "next");
        assertThat(Rows.press(student, page, Map.of("do", "hint"))).contains("Look at", "You can still earn 3.");
        assertThat(student.call("POST", check, Map.of("hint", true))
                        .at("/next/rule")
                        .asString())
                .isEqualTo("decompose");
        assertThat(Rows.press(student, page, Rows.PICKED.get(0))).doesNotContain("Look at");
        student.call("POST", check, Rows.moves(Rows.then(Rows.PICKED.subList(0, 1), Rows.WRONG)));
        assertThat(student.call("POST", room.question("d") + "/submissions", Rows.moves(Rows.PICKED))
                        .path("score")
                        .asDouble())
                .isEqualTo(2);
    }

    @Test
    void noRowIsCheckedThroughTheAddress() {
        Classroom room = new Classroom(server, Rows.set("penalty: 25%"));
        Person student = room.student().signIn();
        String page = room.page("d") + "/derive";
        Rows.press(student, page, Rows.PICKED.get(0));
        String move = Pages.encode("X = a\teliminate");
        assertThat(student.page(page + "?marking=true&pending=" + move + "&move=" + move)
                        .body())
                .contains("Row 2")
                .doesNotContain("name=\"pending\"");
    }

    @Test
    void aTypedQuestionWorksOutNoRowFromARulesName() {
        Classroom room = new Classroom(server, Rows.set("typed: true\nhints: false"));
        Person student = room.student().signIn();
        assertThat(student.send("POST", room.question("d") + "/derive", Rows.moves(Rows.PICKED.subList(0, 1)))
                        .statusCode())
                .isEqualTo(422);
        assertThat(Rows.shown(
                        student,
                        student.post(
                                room.page("d") + "/derive",
                                Map.of("move", Rows.PROBLEM + "\tdecompose", "do", "rules"))))
                .contains("Row 1")
                .doesNotContain("Row 2");
    }
}
