package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

/** Publishing, changing and printing a set, and what a change does to students' work. */
class AuthoringIT {
    private final Server server = Server.shared();

    @Test
    void aRejectedFileChangesNothingAndACopyIsADraft() {
        Classroom room = new Classroom(server, Classroom.WEEK);
        JsonNode errors = Server.refusal(
                        room.teacher.send(
                                "PUT",
                                room.set,
                                Classroom.WEEK.replace("expect: un", "expect: ").replace("points: 3", "pionts: 3")),
                        422)
                .path("errors");
        assertThat(errors).extracting(fault -> fault.path("line").asInt()).containsExactly(9, 17);
        assertThat(room.teacher.send("GET", room.set + "/file", null).body()).isEqualTo(Classroom.WEEK);

        Classroom other = new Classroom(server, Classroom.one(""));
        room.teacher.call("POST", room.set + "/copies", Map.of("course", other.path.substring("/courses/".length())));
        assertThat(other.teacher.send("GET", other.set + "-2/file", null).body())
                .isEqualTo(Classroom.WEEK);
        assertThat(other.student().get(other.path + "/problem-sets")).hasSize(1);
    }

    @Test
    void anAnswerToAQuestionThatHasChangedCostsNoAttempt() {
        Classroom room = new Classroom(server, Classroom.one("attempts: 1"));
        Person student = room.student().signIn();
        room.publish(Classroom.one("attempts: 1").replace("X = a", "X = b"));
        assertThat(student.post(room.path + "/sets/week/questions/q", Map.of("answer", "X = a", "version", "1"))
                        .body())
                .contains("has changed since", "X = a</textarea>");
        room.publish(Classroom.one("attempts: 1").replace("'X = a'", "'X = b', prompt: Reworded"));
        assertThat(student.call("POST", room.question("q") + "/submissions", Map.of("answer", "X = b", "version", 2))
                        .path("score")
                        .asDouble())
                .isEqualTo(2);
    }

    @Test
    void workNeverMovesToAnotherProblem() {
        Classroom room = new Classroom(server, "questions: [X = a, {generate: {difficulty: 1, outcome: clash}}]");
        Person student = room.student();
        room.answer(student, "1", "X = a");
        room.answer(student, "2", "fail");
        assertThat(Server.refusal(room.teacher.send("PUT", room.set, "Y = b\nX = a"), 422)
                        .path("detail")
                        .asString())
                .contains("Line 2", "published with the id “1”");
        room.publish("questions: [X = a, {generate: {difficulty: 2, outcome: solved}}]");
        room.teacher.call("POST", room.question("2") + "/regrade", Map.of("apply", true, "mayFall", true));
        assertThat(Server.refusal(
                                room.teacher.send(
                                        "PUT", room.question("1") + "/overrides/" + student.id(), Map.of("points", 0)),
                                400)
                        .path("field")
                        .asString())
                .isEqualTo("points");
        assertThat(room.total(student)).isEqualTo(2);
    }

    @Test
    void anEditorThatWasLeftOpenDoesNotOverwriteNewerWork() {
        Classroom room = new Classroom(server, Classroom.one(""));
        String editor = room.path + "/sets/week/edit";
        String opened = Pattern.compile("name=\"opened\" value=\"(\\w+)")
                .matcher(room.teacher.signIn().page(editor).body())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        for (String text : List.of("X = b", "X = c")) {
            assertThat(room.teacher
                            .post(editor, Map.of("opened", opened, "text", text))
                            .body())
                    .contains("Draft saved");
        }
        for (int click = 0; click < 2; click++) {
            assertThat(room.teacher
                            .post(editor, Map.of("opened", opened, "text", "X = saved", "do", "save"))
                            .statusCode())
                    .isEqualTo(303);
        }
        room.teacher.post(editor, Map.of("opened", opened, "text", "X = late"));
        assertThat(room.teacher.send("GET", room.set + "/file", null).body())
                .as("after an automatic save that came late")
                .isEqualTo("X = saved");
        room.publish("X = d");
        assertThat(room.teacher
                        .post(editor, Map.of("opened", opened, "text", "X = e", "do", "save"))
                        .body())
                .contains("changed elsewhere", "X = e</textarea>");
        assertThat(room.teacher.send("GET", room.set + "/file", null).body()).isEqualTo("X = d");
    }

    @Test
    void theStarterSetCanBePublishedAsItIs() {
        Classroom room = new Classroom(server, Classroom.one(""));
        room.publish(room.teacher.send("GET", room.path + "/starter-set", null).body());
        assertThat(room.answer(room.student(), "3c", "X = Z, Y = Z, A = 1, B = 2")
                        .path("correct")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void anInstructorPrintsASetWithOrWithoutSolutions() {
        Classroom room = new Classroom(server, Classroom.one("title: Week <1>"));
        String sheet = room.set + "/sheet?format=markdown";

        assertThat(room.teacher.send("GET", sheet, null).body())
                .contains("X ≡ a")
                .doesNotContain("X ↦ a");
        assertThat(room.teacher.send("GET", sheet + "&solutions=true", null).body())
                .contains("X ↦ a");
        assertThat(room.teacher
                        .signIn()
                        .page(room.path + "/sets/week/sheet?solutions=true")
                        .body())
                .contains("Week &lt;1&gt;", "eliminate");
    }
}
