package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Engine;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.web.Pages;
import org.unitutor.web.form.ProblemForm;

/** What a derivation's page says and where it leads, under each method and in a course. */
class DeriveRoutesIT {
    private static final String SET = """
            title: Week
            questions:
              - {id: picked, kind: derive, problem: "Y = g(X), X = a"}
              - {id: typed, kind: derive, typed: true, problem: "X = b, Y = X"}
            """;

    private final Server server = Server.shared();

    static List<MethodCard> deriving() {
        return Tutor.methodIds().stream()
                .map(Tutor::card)
                .filter(MethodCard::derives)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("deriving")
    void everyMethodHasTreesKeysAndPlacesToMark(MethodCard card) {
        String marking = "";
        for (MethodCard.Example example : card.examples()) {
            Query query = new Query(card.id(), example.text());
            if (marking.isEmpty() && Engine.done(Engine.TUTOR.read(query)).derivable()) {
                marking = firstMarking(query);
            }
        }
        assertThat(marking).contains("name=\"place\"", "Check the marks");
    }

    /** Follows the hints, and gives the first page that asks for marks. */
    private String firstMarking(Query query) {
        StringBuilder address =
                new StringBuilder("/derive" + ProblemForm.of(query).parameters() + "&marking=true");
        assertThat(server.get(address.toString()).body())
                .contains("class=\"trees\"", "data-key=\"1\"")
                .doesNotContain("class=\"outcome", "<table");
        List<MoveText> moves = new ArrayList<>();
        Progress progress = Engine.done(Engine.TUTOR.derive(query, moves, false));
        while (!progress.done()) {
            moves.add(progress.hint().orElseThrow().next());
            String move = Pages.encode(MoveEncoding.encode(moves.get(moves.size() - 1)));
            String page = server.get(address + "&pending=" + move).body();
            if (page.contains("class=\"places\"")) {
                return page;
            }
            address.append("&move=").append(move);
            progress = Engine.done(Engine.TUTOR.derive(query, moves, false));
        }
        return "";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
            /activity/3b │ /activity#q-3c
            /activity/4c │ /practice/next
            /practice/derive/1/5 │ /practice/next
            /lessons/gone/first │ /practice/next
            //elsewhere.example │ /practice/next
            """)
    void aFinishedDerivationLeadsOn(String from, String next) {
        assertThat(finished(from)).containsPattern("id=\"onward\"[^>]*href=\"" + next + "\"");
    }

    @Test
    void aLessonsLastQuestionLeadsToTheNextLesson() {
        List<String> questions = Pattern.compile("data-question=\"(/lessons/terms/[^\"]+)\"")
                .matcher(server.get("/lessons/terms").body())
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(finished(questions.get(0))).containsPattern("id=\"onward\"[^>]*href=\"/lessons/terms#q-");
        assertThat(finished(questions.get(questions.size() - 1)))
                .containsPattern("id=\"onward\"[^>]*href=\"/lessons/substitutions\"");
    }

    private String finished(String from) {
        return server.get("/derive?problem=X%3Da&move=X%3Da%09eliminate&from=" + from)
                .body();
    }

    @Test
    void offersTheWayBackAndTheWorkingChecker() {
        assertThat(server.get("/derive?problem=X%3Da&method=robinson").body())
                .contains(
                        "href=\"/?problem=X%3Da&amp;method=robinson&amp;edit=true\"",
                        "href=\"/working?problem=X%3Da&amp;method=robinson\"");
        assertThat(server.get("/derive?problem=f(X").body())
                .contains("never closed", "edit=true")
                .doesNotContain("/answer?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X%3Da&method=union-find",
                "X*a%3DY*b&method=equational&context=theory+*+:+assoc",
                "p(X)&method=prolog&context=p(a).",
                "1&method=types"
            })
    void saysWhatToDoWhenThereIsNothingToDerive(String problem) {
        assertThat(server.get("/derive?problem=" + problem).body())
                .contains("final answer checked", "href=\"/answer?problem=", "edit=true")
                .doesNotContain("class=\"outcome", "id=\"desk\"");
    }

    @Test
    void startsFromAProblemThatIsTooLongForAnAddress() {
        String problem = "X = f(" + "a, ".repeat(2_000) + "b)";
        assertThat(Server.send(server.request("/derive")
                                .header("Content-Type", "application/x-www-form-urlencoded")
                                .POST(HttpRequest.BodyPublishers.ofString("do=start&problem=" + Pages.encode(problem))))
                        .body())
                .contains("Row 1", "name=\"edit\" value=\"true\"", "action=\"/working\"")
                .doesNotContain("href=\"/?problem=");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"pending=", "pending=X%3Da", "pending=f(%09swap&do=mark&place=x", "pending=Y%3Db%09eliminate"})
    void ignoresAPendingMoveThatLeadsNowhere(String pending) {
        assertThat(server.get("/derive?problem=X%3Da,Y%3DX&marking=true&" + pending)
                        .body())
                .contains("Row 1", "rule-button")
                .doesNotContain("class=\"places\"");
    }

    @Test
    void aCourseKeepsAMoveOnlyOnceItIsMarkedAndThenHandsItIn() {
        Classroom room = new Classroom(server, SET);
        Person student = room.student().signIn();
        String page = room.path + "/sets/week/questions/picked/derive";
        String first = "Y = g(X)\teliminate";
        String asked = after(
                student, page, Map.of("marking", "true", "move", first, "equation", "X = a", "rule", "eliminate"));
        assertThat(asked).contains("name=\"place\"").doesNotContain("/working?", "edit=true");
        assertThat(student.page(page).body()).contains("Row 2", "rule-button");

        Map<String, String> marks =
                new HashMap<>(Map.of("marking", "true", "move", first, "pending", "X = a\teliminate", "do", "mark"));
        assertThat(after(student, page, marks)).contains("You have missed a place");
        assertThat(room.total(student)).isZero();
        marks.put("place", "1");
        assertThat(after(student, page, marks))
                .contains("handed in")
                .containsPattern("id=\"onward\"[^>]*/sets/week#q-typed\"");
        assertThat(room.total(student)).isPositive();
    }

    @Test
    void markingIsNoWayRoundTypedRows() {
        Classroom room = new Classroom(server, "hints: false\n" + SET);
        Person student = room.student().signIn();
        String page = room.path + "/sets/week/questions/typed/derive";
        assertThat(List.of(
                        student.page(page + "?marking=true&pending=X%3Db%09eliminate")
                                .body(),
                        after(student, page, Map.of("do", "marking")),
                        after(student, page, Map.of("marking", "true", "equation", "X = b", "rule", "eliminate")),
                        after(
                                student,
                                page,
                                Map.of("marking", "true", "pending", "X = b\teliminate", "do", "mark", "place", "2"))))
                .allSatisfy(shown -> assertThat(shown)
                        .contains("Row 1", "id=\"p\"")
                        .doesNotContain("name=\"place\"", "rule-button", "class=\"levels\"", "class=\"hint\""));
    }

    private String after(Person student, String page, Map<String, String> fields) {
        String address =
                student.post(page, fields).headers().firstValue("Location").orElseThrow();
        return student.page(address.replace(server.url(""), "")).body();
    }
}
