package org.unitutor.course.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.Cases;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;
import tools.jackson.databind.JsonNode;

class AnswerGroupsIT {
    private static JsonNode results(Classroom room) {
        return room.teacher.get(room.question("q") + "/results");
    }

    private static List<String> groups(Classroom room, String... fields) {
        return results(room)
                .path("groups")
                .valueStream()
                .map(group -> Stream.of(fields)
                        .map(field -> group.path(field).asString("-"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void aStudentIsOnceInEachGroupThatTheyAnswered() {
        Classroom room = new Classroom(Server.shared(), "questions: [{id: q, problem: 'f(X, Y) = f(a, b)'}]");
        Person first = room.student("The first");
        Person second = room.student("The second");
        List.of("no", "no unifier", "X = a", "[X -> a, Y -> b]").forEach(answer -> room.answer(first, "q", answer));
        List.of("Y = b", "{b/Y, a/X}").forEach(answer -> room.answer(second, "q", answer));
        assertThat(groups(room, "count", "verdict"))
                .containsExactlyInAnyOrder("2 correct", "1 has-unifier", "1 not-a-unifier", "1 not-a-unifier");
        String page = room.path + "/sets/week/questions/q/results";
        assertThat(room.teacher.signIn().page(page).body())
                .contains("Most general unifier", "/students/" + second.id());
        assertThat(room.teacher
                        .page(page + "/"
                                + results(room).at("/groups/0/submissions/0").asString())
                        .body())
                .contains("The first", "The second", "{b/Y, a/X}");
    }

    @Test
    void answersToAnEarlierProblemStayApartUntilTheRegrade() {
        Classroom room = new Classroom(Server.shared(), Classroom.one(""));
        room.answer(room.student(), "q", "X = b");
        room.publish(Classroom.one("").replace("X = a", "X = b"));
        room.answer(room.student(), "q", "X = b");
        assertThat(groups(room, "count", "correct", "version")).containsExactlyInAnyOrder("1 false 1", "1 true -");
        room.teacher.call("POST", room.question("q") + "/regrade", Map.of("apply", true));
        assertThat(groups(room, "count", "correct", "version")).containsExactly("2 true -");
    }

    @Test
    void ownProblemsAreGroupedByVerdictAndShownWithTheirAnswers() {
        Classroom room =
                new Classroom(Server.shared(), "questions: [{id: q, generate: {difficulty: 2, outcome: clash}}]");
        List<Person> students = List.of(room.student(), room.student());
        students.forEach(student -> room.answer(student, "q", "no"));
        assertThat(groups(room, "count", "verdict", "answer")).containsExactly("2 correct -");
        assertThat(results(room).at("/groups/0/students"))
                .allSatisfy(student ->
                        assertThat(student.path("problem").asString()).contains("≡"))
                .map(student -> student.path("answer").asString())
                .containsExactly("no", "no");
    }

    @Test
    void eachTwinIsShownAsItsStudentSawIt() {
        Classroom room =
                new Classroom(Server.shared(), "questions: [{id: q, vary: true, problem: 'f(X, g(a)) = f(b, Y)'}]");
        Person student = room.student();
        room.answer(student, "q", "no");
        room.answer(room.student(), "q", "no unifier");
        assertThat(groups(room, "verdict", "answer")).containsOnly("has-unifier -");
        JsonNode listed = results(room).findParents("problem").stream()
                .filter(member -> member.path("username").asString().equals(student.username))
                .findFirst()
                .orElseThrow();
        assertThat(Server.shared()
                        .call("/solve", Map.of("problem", listed.path("problem")))
                        .path("problem"))
                .isNotEmpty()
                .isEqualTo(Server.shared()
                        .call("/solve", Map.of("problem", student.get(room.set).at("/questions/0/problem")))
                        .path("problem"));
        assertThat(room.teacher
                        .signIn()
                        .page(results(room).at("/groups/0/projector").asString())
                        .body())
                .contains("Show the explanation");
    }

    @Test
    void derivationsAreGroupedByTheirRows() {
        Classroom room = new Classroom(Server.shared(), "questions: [{id: q, kind: derive, problem: 'f(X) = f(a)'}]");
        Map<String, String> first = Map.of("equation", "f(X) = f(a)", "rule", "decompose");
        Stream.of(
                        List.of(first),
                        List.of(Map.of("equation", "f(X)≡f(a)", "rule", "decompose")),
                        List.of(first, Map.of("equation", "X = a", "rule", "swap")))
                .forEach(moves ->
                        room.student().call("POST", room.question("q") + "/submissions", Map.of("moves", moves)));
        assertThat(groups(room, "count", "verdict")).containsExactly("2 unfinished", "1 rule-does-not-apply");
        assertThat(groups(room, "answer").get(1)).contains("decompose", "Step 2: swap");
    }

    @Test
    void aReplacedAnswerIsNeitherGroupedNorRightNorWaiting() {
        Classroom room = new Classroom(Server.shared(), """
                due: 2099-01-01
                feedback: after-close
                questions: [{id: q, problem: X = a}, {id: words, kind: text, prompt: Why, model: So}]
                """);
        Person student = room.student();
        List.of("no", "X = a", "X = b").forEach(answer -> room.answer(student, "q", answer));
        List.of("A draft", "The last").forEach(answer -> room.answer(student, "words", answer));
        assertThat(groups(room, "answer")).containsExactly("[X ↦ b]");
        assertThat(results(room).path("right").asInt()).isZero();
        assertThat(results(room).path("mistakes")).hasSize(1);
        assertThat(room.teacher.get(room.question("words") + "/results").path("unmarked"))
                .map(waiting -> waiting.path("answer").asString())
                .containsExactly("The last");
        assertThat(room.teacher.get(room.path + "/gradebook").path("waiting").asInt())
                .isEqualTo(1);
    }

    @Test
    void eachStatementHasItsPicks() {
        Classroom room = new Classroom(Server.shared(), """
                questions:
                  - {id: q, kind: choice, statements: [{text: One, holds: true}, {text: Two, holds: false}, {text: Three, holds: false}]}
                """);
        Person twice = room.student();
        room.answer(twice, "q", List.of(2, 1));
        room.answer(twice, "q", List.of(1));
        room.answer(room.student(), "q", List.of(1, 2));
        assertThat(results(room).path("picks"))
                .map(pick -> pick.path("text").asString() + " " + pick.path("right") + " " + pick.path("students"))
                .containsExactly("One true 2", "Two false 2", "Three false 0");
        assertThat(groups(room, "count", "correct")).containsExactly("2 false", "1 true");
    }

    @Test
    void theProjectorNamesNobody() {
        Classroom room =
                new Classroom(Server.shared(), "questions: [{id: q, kind: text, prompt: Why, model: The key}]");
        Person author = room.student("Zoë Quill");
        String id = room.answer(author, "q", "<b>Because</b>, says Zoë (" + author.username + "). ZOË QUILL")
                .path("id")
                .asString();
        room.teacher.call(
                "PUT", room.question("q") + "/submissions/" + id + "/mark", Map.of("score", 0, "remark", "No, Zoë."));
        String address = results(room).at("/groups/0/projector").asString();
        assertThat(address + room.teacher.signIn().page(address).body())
                .contains("Why", "&lt;b&gt;Because", "The key")
                .doesNotContainIgnoringCase("Zoë", "Quill", author.username, author.id());
    }

    @Test
    void everyKindOfQuestionHasItsPages() {
        Classroom room = new Classroom(Server.shared(), Cases.resource("cases/every-key.yaml"));
        Person student = room.student();
        room.teacher.signIn();
        room.answer(student, "pick", List.of(1, 2));
        student.call(
                "POST", room.question("flaw") + "/submissions", Map.of("inputs", Map.of("row", "1", "p", "", "s", "")));
        Map<String, String> move = Map.of("equation", "f(X,X,2) = f(5,Y,Z)", "rule", "swap");
        student.call("POST", room.question("table") + "/submissions", Map.of("moves", List.of(move)));
        List<String> projected = new ArrayList<>();
        for (JsonNode question : student.get(room.set).path("questions")) {
            String id = question.path("id").asString();
            List.of("no", "[]", "a").forEach(answer -> room.attempt(student, id, answer));
            String page = room.path + "/sets/week/questions/" + id + "/results";
            List<String> pages = new ArrayList<>(List.of(page));
            for (JsonNode group :
                    room.teacher.get(room.question(id) + "/results").path("groups")) {
                String answer = page + "/" + group.at("/submissions/0").asString();
                pages.addAll(List.of(answer, answer + "/projector"));
                projected.add(id);
            }
            assertThat(pages)
                    .allSatisfy(path -> assertThat(room.teacher.page(path).body())
                            .contains("Question", "</html>")
                            .doesNotContain("??"));
        }
        assertThat(projected).contains("flaw", "table", "pick", "laws", "type", "app", "query");
    }
}
