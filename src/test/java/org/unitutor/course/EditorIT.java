package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.InChromium;
import org.unitutor.Person;
import org.unitutor.Server;

/** The editor, in a browser that runs no script. */
class EditorIT extends InChromium {
    private Classroom edit(String file) {
        Classroom room = new Classroom(Server.shared(), file);
        open(room.path + "/sets/week/edit", window(1280).setJavaScriptEnabled(false));
        page.getByLabel("Username").fill("admin");
        page.getByLabel("Password").fill(Person.PASSWORD);
        press("Sign in");
        return room;
    }

    private void press(String button) {
        press(page.locator("main"), button);
    }

    private static String file(Classroom room) {
        return room.teacher.send("GET", room.set + "/file", null).body();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exam: true\naccessCode: 0042\nminutes: 50\npenalty: 12.5%\nvary: true",
                "exam: true\naccessCode: 1e3\nneedsReason: false\nstrict: false",
                "feedback: after-close\naccessCode: '“true”'\nneedsReason: true\nattempts: 2\npenalty: 0.3333"
            })
    void theFormChangesNothing(String terms) {
        String file = terms + """

                due: 2099-01-01
                questions:
                - {problem: f(X) = f(a)}
                - {problem: a = b, needsReason: false, vary: false, acceptChains: false, attempts: unlimited, penalty: 0%}
                - {kind: derive, problem: a = X}
                - {kind: derive, generate: {difficulty: 1}, strict: true, attempts: 3, penalty: 7%}
                - {kind: text, model: Words}
                """;
        Classroom room = edit(file);
        press("Publish");
        expect(page.locator("main")).containsText("The set is published");
        assertThat(room.teacher.call("POST", "/problem-sets/validate", file(room)))
                .isEqualTo(room.teacher.call("POST", "/problem-sets/validate", file));
        assertThat(room.teacher.get(room.set).path("questions"))
                .extracting(question -> question.path("version").asInt())
                .containsOnly(1);
        assertThat(terms.lines())
                .allSatisfy(line -> assertThat(file(room)).contains("\n" + line.replaceFirst(" .*", "")));
    }

    @Test
    void aClosedSetIsPublishedOnlyOnceThatIsConfirmed() {
        Classroom room = edit(Classroom.one("due: 2099-01-01"));
        page.fill("[name=due]", "2020-01-01T10:00");
        press("Publish");
        expect(page.locator(".caution")).containsText("makes the solutions visible");
        assertThat(room.teacher.get(room.set).path("due").asString()).startsWith("2099");
        press("Publish it anyway");
        assertThat(room.teacher.get(room.set).path("due").asString()).startsWith("2020");
    }

    @Test
    void aChangedQuestionLeadsToItsRegrade() {
        Classroom room = edit(Classroom.one(""));
        room.answer(room.student(), "q", "X = b");
        page.fill("[name='q0.problem']", "X = b");
        press("Save the draft");
        expect(page.locator(".cautions")).containsText("has changed since students answered it");
        press("Publish");
        expect(page.getByText("Regrade question 1"))
                .hasAttribute("href", room.path + "/sets/week/questions/q/results#regrade");
    }

    @Test
    void theKeyIsShownOnRequestAndLeavesTheFileAlone() {
        String file = Classroom.one("# A comment\nexam: true\nvary: false\nhints: true");
        Classroom room = edit(file);
        expect(page.locator("#preview")).not().containsText("X ↦ a");
        press("Show the key");
        expect(page.locator(".answer-key")).containsText("X ↦ a");
        press("Hide the key");
        expect(page.locator(".answer-key")).hasCount(0);
        assertThat(file(room)).isEqualTo(file);
    }

    @Test
    void aFaultNamesItsQuestionByPlaceAndTheDraftCanBeDiscarded() {
        String file = "questions: [{id: 9, problem: X = a}, {id: 1, problem: X = b}]";
        Classroom room = edit(file);
        page.fill("[name='q0.problem']", "f(X");
        press("Save the draft");
        expect(page.locator(".faults a[href='#card-1']")).hasText("Question 1.");
        expect(page.locator("#preview .question h2")).containsText("Question 2");
        page.getByText("Discard the draft, unpublish or delete").click();
        press("Discard the draft");
        assertThat(file(room)).isEqualTo(file);
        page.getByText("Discard the draft, unpublish or delete").click();
        press("Unpublish the set");
        assertThat(room.student().get(room.path + "/problem-sets")).isEmpty();
        press("Publish");
        assertThat(room.student().get(room.path + "/problem-sets")).hasSize(1);
    }
}
