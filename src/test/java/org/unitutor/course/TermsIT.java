package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.unitutor.Person;
import org.unitutor.Server;

/** Deadlines, attempts, and what students are not told. */
class TermsIT {
    private final Server server = Server.shared();

    @Test
    void nothingIsShownOrTakenBeforeTheSetOpens() {
        Classroom room = new Classroom(server, Classroom.one("opens: 2099-07-01 09:00\nintro: Hidden"));
        Person student = room.student().signIn();
        assertThat(student.get(room.set).path("opens").asString()).isEqualTo("2099-07-01T14:00:00Z");
        assertThat(student.get(room.set).toString()).doesNotContain("X = a", "Hidden");
        assertThat(student.page(room.path + "/sets/week").body())
                .contains("09:00 CDT (America/Chicago)")
                .doesNotContain("<var>", "Hidden");
        assertThat(room.attempt(student, "q", "X = a").statusCode()).isEqualTo(403);
    }

    @Test
    void aClosedSetOpensOnlyForAStudentWithAnExtension() {
        Classroom room = new Classroom(server, Classroom.one("due: 2020-01-01\nattempts: 1"));
        Person student = room.student().signIn();
        assertThat(Server.refusal(room.attempt(student, "q", "X = a"), 409)
                        .path("detail")
                        .asString())
                .contains("closed on Wed 1 Jan 2020, 23:59 CST");
        assertThat(student.get(room.question("q") + "/solution")
                        .at("/result/solutions/0/bindings/X")
                        .asString())
                .isEqualTo("a");

        room.teacher.call(
                "PUT",
                room.set + "/students/" + student.id() + "/extension",
                Map.of("due", "2099-02-03 10:00", "attempts", 1));
        assertThat(student.page(room.path).body())
                .contains("3 Feb 2099, 10:00 CST (America/Chicago), with your extension");
        assertThat(student.send("GET", room.question("q") + "/solution", null).statusCode())
                .isEqualTo(403);
        assertThat(room.attempt(student, "q", "X = f(").statusCode()).isEqualTo(422);
        assertThat(room.answer(student, "q", "X = b").path("attemptsLeft").asInt())
                .isEqualTo(1);
        assertThat(room.answer(student, "q", "X = a").path("score").asDouble()).isEqualTo(2);
        assertThat(room.attempt(room.student(), "q", "X = a").statusCode()).isEqualTo(409);
    }

    @Test
    void lateWorkKeepsItsShareAndWorkThatWasOnTimeStaysSo() {
        Classroom room = new Classroom(server, Classroom.one(""));
        Person early = room.student();
        Person late = room.student();
        room.answer(early, "q", "X = a");
        room.publish(Classroom.one("due: 2020-01-01\nlate: 25%"));
        assertThat(room.answer(late, "q", "X = a").path("late").asBoolean()).isTrue();
        assertThat(List.of(room.total(early), room.total(late))).containsExactly(2.0, 0.5);
        room.teacher.call("PUT", room.set + "/students/" + late.id() + "/extension", Map.of("due", "2099-01-01"));
        assertThat(room.total(late)).isEqualTo(2);
        room.publish(Classroom.one("due: 2020-01-01\nlate: {credit: 0.5, until: 2020-01-08}"));
        assertThat(room.attempt(early, "q", "X = a").statusCode()).isEqualTo(409);
    }

    @Test
    void nothingSentToAStudentRevealsAnAnswerEarly() {
        Classroom room = new Classroom(server, "hints: no\n" + Classroom.WEEK);
        Person student = room.student().signIn();
        List<String> seen = new ArrayList<>(List.of(
                student.get(room.set).toString(),
                room.answer(student, "aliases", "X = a, Y = a, Z = a").toString(),
                room.answer(student, "words", "Mine.").toString(),
                room.answer(student, "pick", "2").toString(),
                student.call("POST", room.question("table") + "/derive", Map.of())
                        .toString(),
                student.page(room.path + "/sets/week").body(),
                student.page(room.path + "/sets/week/questions/table/derive").body(),
                student.post(room.path + "/sets/week/questions/words", Map.of("answer", "Again.", "worked", "true"))
                        .body()));
        for (String id : List.of("cycle", "aliases", "words", "pick")) {
            seen.add(room.submissions(student, id).toString());
            seen.add(student.page(room.path + "/sets/week/questions/" + id).body());
            assertThat(student.page(room.path + "/sets/week/questions/" + id + "?worked=true")
                            .statusCode())
                    .isEqualTo(403);
        }
        assertThat(seen)
                .allSatisfy(text -> assertThat(text)
                        .doesNotContain(
                                "secret model",
                                "secret reason",
                                "unsolvable",
                                "↦ c1",
                                "Any of the three",
                                "Look at",
                                "Work out the rest"));
        assertThat(room.submissions(room.student(), "aliases"))
                .as("a classmate’s list")
                .isEmpty();

        room.publish("reveal: always\n" + Classroom.WEEK);
        assertThat(room.submissions(student, "words").toString() + room.submissions(student, "aliases"))
                .contains("secret model", "↦ c1");
    }

    @Test
    void eachStudentKeepsAProblemOfTheirOwn() {
        Classroom room = new Classroom(server, Classroom.WEEK);
        List<Person> students = List.of(room.student(), room.student(), room.student());
        Supplier<List<String>> problems = () -> students.stream()
                .map(student -> student.get(room.set).at("/questions/3/problem").asString())
                .toList();
        List<String> first = problems.get();
        room.publish(Classroom.WEEK.replace("  - id: own\n", "  - id: own\n    prompt: Reworded.\n"));
        assertThat(problems.get()).doesNotHaveDuplicates().isEqualTo(first);
    }

    @Test
    void markupAndFormulasStayText() {
        String markup = "<img src=x onerror=alert(1)>";
        Classroom room = new Classroom(
                server,
                "title: " + markup + "\nintro: " + markup + "\nquestions: [{id: q, kind: text, prompt: " + markup
                        + ", model: " + markup + "}]");
        room.teacher.signIn().call("PUT", room.path, Map.of("title", markup));
        Person student = room.student("=cmd|' /C calc'!A0;@SUM(1) " + markup).signIn();
        room.answer(student, "q", markup);
        for (String page : List.of(
                "",
                "/people",
                "/gradebook",
                "/sets/week",
                "/sets/week/edit",
                "/sets/week/questions/q/results",
                "/sets/week/students/" + student.id())) {
            assertThat(room.teacher.page(room.path + page).body())
                    .as(page)
                    .contains("&lt;img")
                    .doesNotContain("<img");
        }
        assertThat(List.of(
                        student.page("/account"),
                        student.page(room.path + "/sets/week/questions/q"),
                        room.teacher.page("/accounts?search=cmd")))
                .allSatisfy(page -> assertThat(page.body()).contains("&lt;img").doesNotContain("<img"));
        assertThat(room.teacher
                        .send("GET", room.path + "/gradebook?format=csv", null)
                        .body())
                .contains(",'=cmd", ";'@SUM");
    }

    @Test
    void aMistypedJoinCodeCanBeMendedOnTheSpot() {
        Person guest = new Person(Server.shared(), null);
        assertThat(guest.page("/join").statusCode()).isEqualTo(200);
        HttpResponse<String> refused = guest.page("/join?code=mistyped");
        assertThat(refused.statusCode()).isEqualTo(404);
        assertThat(refused.body()).contains("No course has this join code", "value=\"mistyped\"");
        assertThat(guest.page("/nothing").body()).contains("<h1>Not found</h1>");
    }

    @Test
    void lateWorkIsNotOfferedOnceAnExtensionHasUsedUpItsTime() {
        Classroom room = new Classroom(
                Server.shared(), Classroom.one("due: 2099-01-01\nlate: {credit: 50%, until: 2099-01-05}"));
        Person student = room.student().signIn();
        assertThat(student.page(room.path).body()).contains("Late work");
        room.teacher.call("PUT", room.set + "/students/" + student.id() + "/extension", Map.of("due", "2099-02-01"));
        assertThat(student.page(room.path).body())
                .contains("with your extension")
                .doesNotContain("Late work");
    }
}
