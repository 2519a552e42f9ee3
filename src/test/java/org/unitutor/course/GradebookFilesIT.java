package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Server;

class GradebookFilesIT {
    private static List<String> file(Classroom room, String format) {
        return room.teacher
                .send("GET", room.path + "/gradebook?format=" + format, null)
                .body()
                .replace("\uFEFF", "")
                .lines()
                .toList();
    }

    @Test
    void eachPlatformGetsItsOwnColumns() {
        Classroom room = new Classroom(Server.shared(), Classroom.one("title: Week, one"));
        room.teacher.call("PUT", room.path + "/problem-sets/two", Classroom.one("title: Quiz (2)"));
        Person student = room.student("=1+1");
        room.answer(student, "q", "X = a");
        assertThat(file(room, "canvas"))
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,\"Week, one\",Quiz (2) [two]",
                        "Points Possible,,,,,2,2",
                        "'=1+1,,," + student.username + ",,2,");
        assertThat(file(room, "moodle"))
                .containsExactly("Username,\"Week, one\",Quiz (2) [two]", student.username + ",2,");
        Server.refusal(room.teacher.send("GET", room.path + "/gradebook?format=blackboard", null), 400);
    }

    @Test
    void moodleGetsAddressesWhenEveryoneHasOne() {
        Classroom room = new Classroom(Server.shared(), Classroom.one("title: Week"));
        String name = Person.newName();
        room.teacher.call(
                "POST",
                room.path + "/roster",
                "username,name,email\n%s,A student,%s@school.example".formatted(name, name));
        assertThat(file(room, "moodle")).containsExactly("Email address,Week", name + "@school.example,");
    }

    @Test
    void canvasKeepsEveryColumnAndUnmarkedWorkIsNoZero() {
        Classroom room = new Classroom(
                Server.shared(), "title: Final Score\nquestions: [{id: q, kind: text, prompt: Why, model: So}]");
        Person student = room.student("A student");
        room.answer(student, "q", "Because.");
        assertThat(file(room, "canvas"))
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,Final-Score",
                        "Points Possible,,,,,1",
                        "A student,,," + student.username + ",,");
    }

    @Test
    void aLargeClassIsShownAPageAtATimeAndExportedWhole() {
        Classroom room = new Classroom(Server.shared(), Classroom.one(""));
        String prefix = Person.newName();
        room.teacher.call(
                "POST",
                room.path + "/roster",
                IntStream.range(100, 350)
                        .mapToObj(n -> prefix + n + ",Number " + n)
                        .collect(Collectors.joining("\n", "username,name\n", "")));
        Person last = room.student("Z, the last");
        room.answer(last, "q", "X = a");
        room.teacher.signIn();
        for (String page : List.of("/gradebook", "/people")) {
            assertThat(room.teacher.page(room.path + page).body())
                    .contains("Number 100", "Page 1 of 3")
                    .doesNotContain("Number 349");
            assertThat(room.teacher.page(room.path + page + "?page=9").body())
                    .contains("Number 349", "Page 3 of 3")
                    .doesNotContain("Number 100");
            assertThat(room.teacher.page(room.path + page + "?search=ber+234").body())
                    .contains("Number 234")
                    .doesNotContain("Number 235");
        }
        assertThat(room.teacher.get(room.path + "/gradebook").path("students")).hasSize(251);
        assertThat(room.total(last)).isEqualTo(2);
    }
}
