package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

/** Warnings, drafts and sheets. */
class PublishingIT {
    private final Server server = Server.shared();

    private static List<String> warnings(Classroom room, String file) {
        JsonNode warnings = room.teacher.call("PUT", room.set, file).path("warnings");
        assertThat(warnings.isArray()).isTrue();
        return warnings.valueStream().map(JsonNode::asString).toList();
    }

    @Test
    void aPastDueDateIsWarnedOfAndSaysWhetherSolutionsShow() {
        Classroom room = new Classroom(server, Classroom.one(""));
        assertThat(warnings(room, Classroom.one("due: 2099-01-01\nexam: true"))).isEmpty();
        assertThat(warnings(room, Classroom.one("due: 2020-01-01")))
                .singleElement()
                .asString()
                .contains("already closed", "solutions visible");
        assertThat(warnings(room, Classroom.one("due: 2020-01-01\nreveal: never")))
                .singleElement()
                .asString()
                .contains("already closed")
                .doesNotContain("solution");
        assertThat(warnings(room, Classroom.one("due: 2020-01-01\nlate: 50%")))
                .singleElement()
                .asString()
                .contains("counts as late", "who finishes");
        assertThat(warnings(room, Classroom.one("due: 2020-01-01\nlate: {credit: 50%, until: 2099-01-01}\nexam: true")))
                .singleElement()
                .asString()
                .contains("counts as late")
                .doesNotContain("solution");
    }

    @Test
    void onlyAnAnsweredQuestionThatIsMarkedDifferentlyIsNamed() {
        Classroom room = new Classroom(server, "questions: [X = a, X = b, X = c]");
        Person student = room.student();
        room.answer(student, "1", "X = a");
        room.answer(student, "2", "X = d");
        String changed = "questions: [{problem: X = a, prompt: Reworded, points: 2}, X = d, X = e]";
        assertThat(warnings(room, changed)).singleElement().asString().startsWith("Question 2 ");
        assertThat(warnings(room, changed)).isEmpty();
    }

    @Test
    void anEarlyReleaseOutlastsEveryChangeButNewDates() {
        Classroom room = new Classroom(server, Classroom.one("due: 2020-01-01"));
        Person student = room.student();
        room.teacher.call(
                "PUT", room.set + "/students/" + room.student().id() + "/extension", Map.of("due", "2099-01-01"));
        String solution = room.question("q") + "/solution";
        room.teacher.call("POST", room.set + "/release", null);
        room.teacher.call("POST", room.set + "/unpublish", null);
        room.publish(Classroom.one("due: 2020-01-01 23:59\ntitle: Renamed"));
        assertThat(student.send("GET", solution, null).statusCode()).isEqualTo(200);
        room.publish(Classroom.one("due: 2020-01-02"));
        Server.refusal(student.send("GET", solution, null), 403);
    }

    @Test
    void validatingTakesTheKeysOfAnExam() {
        JsonNode read = new Person(server, "admin")
                .call(
                        "POST",
                        "/problem-sets/validate",
                        Classroom.one("exam: true\nminutes: 50\naccessCode: 0042\nattempts: 2"));
        assertThat(read.at("/policy/feedback").asString()).isEqualTo("after-close");
        assertThat(read.at("/policy/accessCode").asString()).isEqualTo("0042");
        assertThat(read.at("/questions/0/needsReason").asBoolean()).isTrue();
        assertThat(read.at("/warnings/0").asString()).contains("never closes");
    }

    @Test
    void eachVersionOfASheetHasItsOwnTwinAndKeepsIt() {
        Classroom room = new Classroom(server, "vary: true\nquestions: ['f(X, g(Y), b) = f(a, Z, Y)']");
        assertThat(Stream.of(1, 2, 1)
                        .map(version -> room.teacher
                                .send("GET", room.set + "/sheet?format=markdown&version=" + version, null)
                                .body())
                        .map(sheet -> sheet.substring(sheet.indexOf("## ")))
                        .distinct())
                .hasSize(2);
    }

    @Test
    void discardingTheOnlyTextOfASetDeletesIt() {
        Classroom room = new Classroom(server, Classroom.one(""));
        room.teacher.call("PUT", room.set + "-2/draft", "X = b");
        room.teacher.call("DELETE", room.set + "-2/draft", null);
        room.teacher.call("DELETE", room.set + "/draft", null);
        assertThat(room.teacher.get(room.path + "/problem-sets"))
                .extracting(set -> set.path("slug").asString())
                .containsExactly("week");
        Server.refusal(room.teacher.send("DELETE", room.set + "-2/draft", null), 404);
        Server.refusal(room.teacher.send("POST", room.set + "-2/unpublish", null), 404);
    }

    @Test
    void aSheetIsNumberedByPlaceSaysIfItIsTheDraftAndHasNoCode() {
        String file = "accessCode: sesame\nminutes: 50\nquestions: [{id: 7b, problem: X = a}, {id: 1, problem: X = b}]";
        Classroom room = new Classroom(server, file);
        Person teacher = room.teacher.signIn();
        List<String> sheets = Stream.of("", "latex", "markdown")
                .map(format -> room.path + "/sets/week/sheet?format=" + format)
                .toList();
        assertThat(sheets)
                .allSatisfy(sheet -> assertThat(teacher.page(sheet).body())
                        .containsSubsequence("50 min", "Question 1", "Question 2")
                        .doesNotContain("7b (", "sesame", "draft"));
        teacher.call("PUT", room.set + "/draft", file.replace("X = b", "X = newer"));
        assertThat(sheets).allSatisfy(sheet -> {
            assertThat(teacher.page(sheet).body()).contains("(draft)", "newer").doesNotContain("sesame");
            assertThat(teacher.page(sheet + "&published=true").body()).doesNotContain("(draft)", "newer");
        });
    }
}
