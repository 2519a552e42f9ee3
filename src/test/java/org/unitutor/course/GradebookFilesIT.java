package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
}
