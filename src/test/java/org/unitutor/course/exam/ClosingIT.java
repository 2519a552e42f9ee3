package org.unitutor.course.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.InProcessServer;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.StoppedClock;
import org.unitutor.course.Classroom;

/** What happens to saved work and to feedback when a set closes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClosingIT {
    private static final String DUE = "due: " + StoppedClock.at("10:00");

    private final StoppedClock time = new StoppedClock();
    private final Server server = InProcessServer.startOne(Server.ADMINISTRATOR, time.clock);

    @BeforeEach
    void morning() {
        time.set("09:00");
    }

    @AfterAll
    void stop() {
        server.close();
    }

    private static void pick(Classroom room, Person student, int from, int to) {
        Rows.PICKED.subList(from, to).forEach(move -> Rows.press(student, room.page("d") + "/derive", move));
    }

    @Test
    void savedRowsAreHandedInAtTheCloseAndCostNoAttempt() {
        Classroom room = new Classroom(server, Rows.set(DUE + "\nattempts: 1"));
        Person student = room.student().signIn();
        pick(room, student, 0, 2);
        Rows.press(student, room.page("d") + "/derive", Map.of("typed", "true", "p", "Z = c(", "s", "["));
        assertThat(room.total(student)).isZero();
        time.set("10:01");
        assertThat(room.total(student)).isEqualTo(2);

        pick(room, student, 2, 3);
        assertThat(room.total(student)).as("after a row made for practice").isEqualTo(2);
        room.extend(student, Map.of("due", StoppedClock.at("12:00")));
        pick(room, student, 3, 4);
        assertThat(room.total(student)).isEqualTo(4);
        time.set("12:01");
        assertThat(room.submissions(student, "d")).hasSize(2);
    }

    @Test
    void rowsThatWereOnTimeStaySoWhereLateWorkIsTaken() {
        Classroom room = new Classroom(server, Rows.set(DUE + "\nlate: 25%"));
        Person student = room.student().signIn();
        pick(room, student, 0, 3);
        time.set("10:01");
        pick(room, student, 3, 4);
        assertThat(room.submissions(student, "d"))
                .map(own -> own.path("score").asDouble())
                .containsExactly(3.0, 1.0);
    }

    @Test
    void closingASetByHandHandsInItsSavedRowsButGivesNoFurtherAttempt() {
        Classroom room = new Classroom(server, Rows.set("attempts: 1"));
        Person saver = room.student().signIn();
        Person spent = room.student().signIn();
        pick(room, saver, 0, 3);
        pick(room, spent, 0, 3);
        spent.call("POST", room.question("d") + "/submissions", Rows.moves(Rows.PICKED.subList(0, 1)));
        room.publish(Rows.set("attempts: 1\ndue: 2020-01-01").replace(Rows.PROBLEM, "g(X) = g(b)"));
        assertThat(List.of(room.total(saver), room.total(spent))).containsExactly(3.0, 1.0);
    }

    @Test
    void anAnswerThatWasOnlyTypedCountsUnlessAnotherWasHandedIn() {
        Classroom room = new Classroom(server, Classroom.one(DUE + "\nfeedback: after-close"));
        Person typist = room.student().signIn();
        Person reviser = room.student().signIn();
        Person cutOff = room.student().signIn();
        room.answer(reviser, "q", "X = a");
        Map.of(typist, "X = a", reviser, "X = b", cutOff, "[X -> f(").forEach((student, text) -> {
            assertThat(student.post(room.page("q"), Map.of("answer", text, "autosave", "true"))
                            .statusCode())
                    .isEqualTo(204);
            assertThat(student.page(room.page("q")).body()).contains(text.replace(">", "&gt;") + "</textarea>");
        });
        assertThat(reviser.page(room.page("q")).body()).contains("The change counts only if");
        time.set("10:01");
        assertThat(List.of(room.total(typist), room.total(reviser), room.total(cutOff)))
                .containsExactly(2.0, 2.0, 0.0);
        assertThat(room.teacher
                        .get(room.question("q") + "/results")
                        .at("/unmarked/0/answer")
                        .asString())
                .isEqualTo("[X -> f(");
    }

    @Test
    void theLastAnswerCountsEvenIfItRepeatsTheFirstOrTheRuleChanges() {
        Classroom room = new Classroom(server, Classroom.one("feedback: after-close"));
        Person student = room.student().signIn();
        Stream.of("X = b", "X = a", "X = b", "X = b")
                .forEach(text -> student.post(room.page("q"), Map.of("answer", text)));
        assertThat(room.submissions(student, "q")).hasSize(3);
        assertThat(room.total(student)).isZero();
        room.publish(Classroom.one(""));
        assertThat(room.total(student)).isZero();
    }

    @Test
    void uncheckedRowsAreMarkedUpToTheFirstWrongOne() {
        Classroom room = new Classroom(server, Rows.set(DUE + "\nexam: true"));
        Person student = room.student().signIn();
        List<Map<String, String>> rows = new ArrayList<>(Rows.TYPED);
        rows.set(1, Rows.WRONG);
        assertThat(Rows.shown(student, Rows.type(student, room.page("d") + "/derive", rows, "hand-in")))
                .contains("Handed in at 09:00");
        time.set("10:01");
        assertThat(room.total(student)).isEqualTo(1);
        assertThat(student.page(room.page("d")).body()).contains("not accepted", "[X -&gt; b]", "Score: 1 of 4");
    }

    @Test
    void aDeskThatWasOpenWhenTheSetBecameAnExamLosesNoRow() {
        Classroom room = new Classroom(server, Rows.set(DUE + "\nexam: true"));
        Person student = room.student().signIn();
        String page = room.page("d") + "/derive";
        student.post(
                page,
                Map.of("typed", "true", "move", "\t\tX = a, Y = b, Z = c\t[]", "p", "Y = b, Z = c", "s", "[X -> a]"));
        assertThat(student.post(page, Rows.PICKED.get(0)).statusCode()).isEqualTo(409);
        time.set("10:01");
        assertThat(room.total(student)).isEqualTo(2);
    }

    @Test
    void aLateKeystrokeDoesNotReplaceWorkThatWasOnTime() {
        Classroom room = new Classroom(
                server, Rows.set(DUE + "\nexam: true\nlate: {credit: 50%, until: " + StoppedClock.at("11:00") + "}"));
        Person student = room.student().signIn();
        Rows.type(student, room.page("d") + "/derive", Rows.TYPED, "hand-in");
        time.set("10:01");
        assertThat(Rows.shown(
                        student, Rows.type(student, room.page("d") + "/derive", Rows.TYPED.subList(0, 3), "save")))
                .contains("is late, and replaces", "Your saved work will be handed in");
        time.set("11:01");
        assertThat(room.submissions(student, "d")).hasSize(2);
        assertThat(room.total(student)).isEqualTo(4);
    }

    @Test
    void aWindowThatWasLeftOpenDoesNotReplaceNewerRows() {
        Classroom room = new Classroom(server, Rows.set(DUE + "\nexam: true"));
        Person student = room.student().signIn();
        String page = room.page("d") + "/derive";
        Map<String, String> stale = new HashMap<>(Map.of("autosave", "true", "p", "X = a"));
        Pattern.compile("name=\"(seen|tab|unchecked)\" value=\"([^\"]+)")
                .matcher(student.page(page).body())
                .results()
                .forEach(field -> stale.put(field.group(1), field.group(2)));
        assertThat(Stream.of("X = a", "X = b").map(text -> {
                    stale.put("p", text);
                    return student.post(page, stale).statusCode();
                }))
                .containsExactly(204, 204);
        Rows.type(student, page, Rows.TYPED, "hand-in");
        assertThat(student.post(page, stale).statusCode()).isEqualTo(409);
        time.set("10:01");
        assertThat(room.total(student)).isEqualTo(4);
    }

    /** Rows are written as P | S, with a semicolon between two. */
    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
        lecture     │ f(X, Y) = f(a, b)    │ f(X, Y) = f(a, b) |; X = a, Y = b |; Y = b | X/a; Y=b | X/a; | X/a, Y/b
        lecture     │ f(X, b) = f(a, b)    │ X = a, b = b |; b = b | X/a; ∅ |
        lecture     │ f(X, X) = f(a, b)    │ X = a, X = b |; a = b | X/a; fail |
        rational    │ f(X, b) = f(a, b)    │ X = a, b = b |; X = a, b = b |; b = b | X/a; {} |
        equational  │ f(X, b) = f(a, b)    │ X = a, b = b |; X = a, b = b |; b = b | X/a; {} |
        sub-unify   │ P(x, y) = P(a, b)    │ x = a, y = b |; y = b | x/a; | x/a, y/b
        sub-unify   │ P(f(x), y) = P(f(a), b) │ f(x) = f(a), y = b |; x = a, y = b |; y = b | x/a; | x/a, y/b
        """)
    void rowsThatChangeNothingAreNeitherNeededNorWrong(String method, String problem, String rows) {
        Classroom room = new Classroom(
                server, Rows.set(DUE + "\nexam: true\nmethod: " + method).replace(Rows.PROBLEM, problem));
        Person student = room.student().signIn();
        Rows.type(
                student,
                room.page("d") + "/derive",
                Stream.of(rows.split(";", -1))
                        .map(row -> row.split("\\|", -1))
                        .map(parts -> Map.of("p", parts[0], "s", parts[1]))
                        .toList(),
                "hand-in");
        time.set("10:01");
        assertThat(room.total(student)).isEqualTo(4);
        assertThat(student.page(room.page("d")).body()).doesNotContain("not accepted");
    }

    @Test
    void theWorkedAnswerWaitsForTheLastExtensionUnlessItIsReleased() {
        Classroom room = new Classroom(server, Classroom.one(DUE));
        Person done = room.student();
        Person extended = room.student();
        Function<Person, Integer> solution = student ->
                student.send("GET", room.question("q") + "/solution", null).statusCode();
        room.extend(extended, Map.of("due", StoppedClock.at("12:00")));
        time.set("12:00");
        assertThat(solution.apply(done)).isEqualTo(403);
        room.teacher.call("POST", room.set + "/release", null);
        assertThat(Stream.of(done, extended).map(solution)).containsExactly(200, 403);
        room.teacher.call("DELETE", room.set + "/release", null);
        assertThat(solution.apply(done)).isEqualTo(403);
        time.set("12:00:00.001");
        assertThat(solution.apply(done)).isEqualTo(200);

        room.extend(extended, Map.of("due", StoppedClock.at("14:00")));
        assertThat(solution.apply(done)).isEqualTo(403);
        room.teacher.call("DELETE", room.path + "/members/" + extended.id(), null);
        assertThat(solution.apply(done)).as("once that student has left").isEqualTo(200);
    }

    @Test
    void aReleasedTestShowsEachStudentTheirMarksWhenTheirOwnTimeIsUp() {
        Classroom room = new Classroom(server, Classroom.one(DUE + "\nminutes: 10\nfeedback: after-close"));
        Person student = room.student();
        room.teacher.call("POST", room.set + "/release", null);
        student.call("POST", room.set + "/start", null);
        assertThat(room.answer(student, "q", "X = a").has("score")).isFalse();
        time.set("09:10:00.001");
        assertThat(student.get(room.set).at("/questions/0/score").asDouble()).isEqualTo(2);
    }

    @Test
    void nothingIsSentWithoutTheCodeAndGuessingItIsSlowedDown() {
        Classroom room = new Classroom(server, Classroom.one("accessCode: '0042'\nintro: Bring a pencil."));
        Person student = room.student().signIn();
        assertThat(List.of(
                        student.get(room.set).toString(),
                        student.page(room.path + "/sets/week").body()))
                .allSatisfy(
                        text -> assertThat(text).contains("Bring a pencil.").doesNotContain("0042", "X = a", "<var>"));
        assertThat(List.of(
                        room.attempt(student, "q", "X = a"),
                        room.attempt(student, "none", "X = a"),
                        student.page(room.page("q")),
                        student.send("POST", room.set + "/start", null)))
                .allMatch(reply -> reply.statusCode() == 403);
        assertThat(IntStream.rangeClosed(32, 42)
                        .mapToObj(guess -> student.send("POST", room.set + "/start", Map.of("code", "" + guess))
                                .statusCode()))
                .startsWith(403, 403)
                .endsWith(403, 429);
        assertThat(room.student()
                        .call("POST", room.set + "/start", Map.of("code", "0042"))
                        .path("questions"))
                .hasSize(1);
    }

    @Test
    void anExamClosesTheSolverToItsOwnStudentsAlone() {
        Classroom room = new Classroom(server, Classroom.one("title: Midterm\nexam: true\n" + DUE));
        Person sitting = room.student().signIn();
        Person elsewhere = new Classroom(server, Classroom.one("")).student().signIn();
        assertThat(sitting.page("/practice").body()).contains("while you take “Midterm”");
        assertThat(Stream.of(sitting, elsewhere, room.teacher.signIn(), new Person(server, null))
                        .map(person -> person.page("/").statusCode()))
                .containsExactly(403, 200, 200, 200);
        time.set("10:01");
        assertThat(sitting.page("/").statusCode()).isEqualTo(200);
    }
}
