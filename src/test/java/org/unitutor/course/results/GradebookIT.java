package org.unitutor.course.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;
import tools.jackson.databind.JsonNode;

class GradebookIT {
    private static HttpResponse<String> file(Classroom room, String format) {
        return room.teacher.send("GET", room.path + "/gradebook?format=" + format, null);
    }

    @Test
    void everyExportSaysHowManyAnswersWait() {
        Classroom room = new Classroom(
                Server.shared(),
                "title: Week\nquestions: [{id: q, problem: X = a}, {id: words, kind: text, prompt: Why, model: So}]");
        Person student = room.student();
        room.answer(student, "q", "X = a");
        String id = room.answer(student, "words", "Because.").path("id").asString();
        assertThat(room.teacher.get(room.path + "/gradebook").path("waiting").asInt())
                .isEqualTo(1);
        assertThat(room.teacher.signIn().page(room.path + "/gradebook").body())
                .contains("1 answer is waiting to be marked");
        assertThat(file(room, "csv").body().lines())
                .containsExactly(
                        "\uFEFFusername,name,week/q,week/words,total,waiting-to-be-marked,unmarked-questions",
                        student.username + ",A student,1,,1,1,week/words");
        for (String platform : List.of("canvas", "moodle")) {
            HttpResponse<String> file = file(room, platform);
            assertThat(file.body()).contains(",Week\r\n").endsWith(",1\r\n");
            assertThat(file.headers().firstValue("Unmarked-Answers")).hasValue("1");
            assertThat(file.headers().firstValue("Content-Disposition").orElseThrow())
                    .contains(platform + "-1-unmarked.csv");
        }
        room.teacher.call("PUT", room.question("words") + "/submissions/" + id + "/mark", Map.of("score", 0));
        assertThat(file(room, "csv").body()).endsWith("total\r\n" + student.username + ",A student,1,0,1\r\n");
        assertThat(file(room, "moodle").body()).endsWith(student.username + ",1\r\n");
    }

    @Test
    void theWholeClassIsSortedAndAveraged() {
        Classroom room = new Classroom(Server.shared(), Classroom.one("due: 2020-01-01\nlate: 50%"));
        String prefix = "a" + Person.newName();
        room.teacher.call(
                "POST",
                room.path + "/roster",
                IntStream.range(100, 220)
                        .mapToObj(n -> prefix + n + ",Number " + n)
                        .collect(Collectors.joining("\n", "username,name\n", "")));
        Person late = room.student("The late one");
        Person extended = room.student("The extended one");
        room.teacher.call("PUT", room.set + "/students/" + extended.id() + "/extension", Map.of("due", "2099-01-01"));
        List.of(late, extended).forEach(student -> room.answer(student, "q", "X = a"));

        JsonNode book = room.teacher.get(room.path + "/gradebook?sort=-week/q");
        assertThat(Stream.of("/average", "/sets/0/average", "/sets/0/averages/q")
                        .map(place -> book.at(place).asDouble()))
                .containsOnly(1.5);
        assertThat(book.path("students")
                        .valueStream()
                        .limit(3)
                        .map(row -> row.path("late").toString() + row.path("extensions")))
                .containsExactly("[][\"week\"]", "[\"week/q\"][]", "[][]");
        room.teacher.signIn();
        assertThat(room.teacher.page(room.path + "/gradebook").body())
                .contains(">1.5<")
                .doesNotContain("The late one");
        assertThat(room.teacher.page(room.path + "/gradebook?sort=week").body())
                .containsSubsequence(
                        "name=\"sort\" value=\"week\"",
                        "The late one",
                        ">late<",
                        "The extended one",
                        ">extension<",
                        "Number 100");
        assertThat(room.teacher
                        .page(room.path + "/gradebook?set=week&sort=-name")
                        .body())
                .containsSubsequence("The late one", "The extended one", "Number 219");
        Server.refusal(room.teacher.send("GET", room.path + "/gradebook?sort=week/none", null), 400);
    }
}
