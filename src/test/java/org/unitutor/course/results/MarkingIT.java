package org.unitutor.course.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;
import tools.jackson.databind.JsonNode;

class MarkingIT {
    private static final String SET = """
            due: 2099-01-17 23:59
            questions:
              - {id: words, kind: text, prompt: Why, model: So, points: 2}
              - {id: q, problem: X = a, points: 2}
            """;

    private final Classroom room = new Classroom(Server.shared(), SET);
    private final Person teacher = room.teacher.signIn();
    private final String results = room.path + "/sets/week/questions/words/results";

    private String write(Person student, String text) {
        return room.answer(student, "words", text).path("id").asString();
    }

    private String mark(Person student) {
        JsonNode own = room.submissions(student, "words").get(0);
        return own.path("marked").asBoolean()
                ? own.path("score").asDouble() + " " + own.path("remark").asString()
                : "waiting";
    }

    private String pageOf(Person student) {
        return room.path + "/sets/week/students/" + student.id();
    }

    private String extensionOf(Person student) {
        return room.set + "/students/" + student.id() + "/extension";
    }

    private Person assistant(Person member) {
        teacher.call("PUT", room.path + "/members/" + member.id() + "/role", Map.of("role", "assistant"));
        return member.signIn();
    }

    @Test
    void aRefusedMarkKeepsItsTextAndHoldsUpNoOther() {
        List<Person> students = List.of(room.student(), room.student(), room.student());
        List<String> ids = students.stream()
                .map(student -> write(student, student.username))
                .toList();
        PageForm again = new PageForm(teacher, results)
                .type("score." + ids.get(0), "1,5")
                .type("score." + ids.get(1), "20")
                .type("remark." + ids.get(1), "<Good>")
                .type("remark." + ids.get(2), "No points yet")
                .press("save", 400);
        assertThat(students).map(this::mark).containsExactly("1.5 ", "waiting", "waiting");
        assertThat(again.page.body())
                .contains("The score must be from 0 to 2", "A mark needs points")
                .doesNotContain("<Good>");
        again.type("score." + ids.get(1), "2").type("score." + ids.get(2), ".5").press("preview", 200);
        assertThat(students).map(this::mark).containsExactly("1.5 ", "2.0 <Good>", "0.5 No points yet");
    }

    @Test
    void twoMarkersDoNotWipeEachOthersMarks() {
        Person first = room.student();
        Person second = room.student();
        String one = write(first, "One");
        String two = write(second, "Two");
        Person assistant = assistant(room.student());
        PageForm stale = new PageForm(assistant, results);
        PageForm staler = new PageForm(assistant, results);
        new PageForm(teacher, results)
                .type("score." + one, "2")
                .type("remark." + one, "Two\r\nlines")
                .press("save", 303);
        stale.type("score." + two, "1").press("save", 303);
        assertThat(List.of(mark(first), mark(second))).containsExactly("2.0 Two\nlines", "1.0 ");

        PageForm told = staler.type("score." + one, "0").press("save", 409);
        assertThat(told.page.body()).contains("Someone else has saved “2”");
        assertThat(mark(first)).isEqualTo("2.0 Two\nlines");
        told.press("save", 303);
        assertThat(mark(first)).isEqualTo("0.0 Two\nlines");
    }

    @Test
    void equalAnswersAreMarkedTogetherOrNotAtAll() {
        List<Person> students = List.of(room.student(), room.student(), room.student());
        List<String> ids = List.of(
                write(students.get(0), "It occurs in f(X)."),
                write(students.get(1), "it  Occurs in f(X)."),
                write(students.get(2), "It occurs in f(x)."));
        JsonNode group = teacher.get(room.question("words") + "/results").at("/groups/0/submissions");
        assertThat(group).map(JsonNode::asString).containsExactlyInAnyOrder(ids.get(0), ids.get(1));
        String marks = room.question("words") + "/marks";
        Server.refusal(
                teacher.send("PUT", marks, Map.of("submissions", List.of(ids.get(0), "unknown"), "score", 1)), 404);
        Server.refusal(teacher.send("PUT", marks, Map.of("submissions", List.of(), "score", 1)), 400);
        assertThat(students).map(this::mark).containsOnly("waiting");

        PageForm form = new PageForm(teacher, results);
        teacher.call("PUT", marks, Map.of("submissions", List.of(group.get(1)), "score", 1));
        PageForm split = form.type("score." + group.get(0).asString(), "2").press("save", 409);
        assertThat(students).map(this::mark).containsExactlyInAnyOrder("waiting", "1.0 ", "waiting");
        split.press("save", 303);
        assertThat(students).map(this::mark).containsExactly("2.0 ", "2.0 ", "waiting");
    }

    @Test
    void aStudentsPageSavesEveryPartAndKeepsWhatItRefuses() {
        Person student = room.student();
        String id = write(student, "Because");
        teacher.call("PUT", extensionOf(student), Map.of("due", "2099-02-01 12:00:30 UTC"));
        PageForm form = new PageForm(teacher, pageOf(student));
        teacher.call("PUT", extensionOf(student), Map.of("due", "2099-02-01 12:00:30 UTC", "attempts", 2));
        PageForm again = form.type("minutes", "half an hour")
                .type("score." + id, "1")
                .type("override.q", "1.5")
                .press("save", 400);
        assertThat(room.total(student)).isEqualTo(2.5);
        assertThat(again.fields).containsEntry("minutes", "half an hour").containsEntry("attempts", "2");
        again.type("minutes", "30").type("override.q", "").press("save", 303);
        assertThat(room.total(student)).isEqualTo(1);
        assertThat(teacher.get(extensionOf(student)).toString())
                .contains("\"due\":\"2099-02-01T12:00:30Z\",\"attempts\":2,\"minutes\":30");
    }

    @Test
    void formsWithOneEntryStillWork() {
        Person student = room.student();
        String id = write(student, "Because");
        teacher.post(results, Map.of("do", "mark", "submission", id, "score", "1", "remark", "Half"));
        assertThat(mark(student)).isEqualTo("1.0 Half");
        teacher.post(
                pageOf(student),
                Map.of("do", "mark", "question", "words", "submission", id, "score", "2", "remark", ""));
        teacher.post(pageOf(student), Map.of("do", "override", "question", "q", "score", "0.5"));
        teacher.post(pageOf(student), Map.of("do", "extend", "due", "", "attempts", "3"));
        assertThat(room.total(student)).isEqualTo(2.5);
        assertThat(teacher.get(extensionOf(student)).path("attempts").asInt()).isEqualTo(3);
    }

    @Test
    void minutesNeedATimeToAddTo() {
        Person student = room.student();
        teacher.call("PUT", extensionOf(student), Map.of("minutes", 61));
        assertThat(teacher.get(extensionOf(student)).path("closesAt").asString())
                .isEqualTo("2099-01-18T07:00:00Z");
        Server.refusal(teacher.send("PUT", extensionOf(student), Map.of("minutes", -1)), 400);
        room.publish(Classroom.one(""));
        assertThat(Server.refusal(teacher.send("PUT", extensionOf(student), Map.of("minutes", 5)), 400)
                        .path("field")
                        .asString())
                .isEqualTo("minutes");
    }

    @Test
    void anAssistantMarksOthersAndLeavesTheClassToInstructors() {
        Person student = room.student();
        Person promoted = room.student();
        String others = write(student, "One");
        String own = write(promoted, "Two");
        Person assistant = assistant(promoted);
        String question = room.question("words");
        Server.refusal(
                assistant.send("PUT", question + "/marks", Map.of("submissions", List.of(others, own), "score", 2)),
                403);
        Server.refusal(assistant.send("PUT", question + "/overrides/" + assistant.id(), Map.of("score", 2)), 403);
        Server.refusal(assistant.send("PUT", extensionOf(assistant), Map.of("attempts", 1)), 403);
        assertThat(mark(student)).isEqualTo("waiting");
        assertThat(assistant.page(pageOf(assistant)).body())
                .contains("You cannot change your own")
                .doesNotContain("Save the changes");

        assertThat(assistant.page(results).body()).contains("Save the marks").doesNotContain("egrade", "ull credit");
        for (String action : List.of("preview", "regrade", "give-full-credit")) {
            assertThat(assistant.post(results, Map.of("do", action)).statusCode())
                    .isEqualTo(403);
        }
        assertThat(teacher.get(room.path + "/gradebook").path("students")).hasSize(1);
    }

    @Test
    void fullCreditCanBeTakenBack() {
        Person idle = room.student();
        Person writer = room.student();
        String id = write(writer, "Because");
        PageForm given = new PageForm(teacher, results).type("score." + id, "1").press("give-full-credit", 303);
        assertThat(List.of(idle, writer)).map(room::total).containsExactly(2.0, 2.0);
        given.press("take-full-credit", 303);
        assertThat(List.of(idle, writer)).map(room::total).containsExactly(0.0, 1.0);
        teacher.call("PUT", room.question("q") + "/full-credit", null);
        assertThat(room.total(idle)).isEqualTo(2);
        teacher.call("DELETE", room.question("q") + "/full-credit", null);
        assertThat(room.total(idle)).isZero();
    }
}
