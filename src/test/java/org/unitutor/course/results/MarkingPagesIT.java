package org.unitutor.course.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unitutor.InChromium;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;

class MarkingPagesIT extends InChromium {
    private Classroom room;
    private List<Person> students;

    private void openResults(String question, Browser.NewContextOptions window) {
        room = new Classroom(Server.shared(), Classroom.WEEK);
        students = List.of(room.student(), room.student(), room.student());
        students.forEach(student -> room.answer(student, "words", student.username));
        room.answer(students.get(0), "aliases", "X = Y");
        open(room.path + "/sets/week/questions/" + question + "/results", window);
        page.getByLabel("Username").fill("admin");
        page.getByLabel("Password").fill(Person.PASSWORD);
        press(page.locator("main"), "Sign in");
    }

    @Test
    void threeMarksAreSavedAtOnceWithoutJavaScript() {
        openResults("words", window(360).setJavaScriptEnabled(false));
        expectStatus(400);
        Locator points = page.getByLabel("Points, out of 1");
        points.nth(0).fill("1");
        points.nth(1).fill("0.5");
        points.nth(2).fill("half");
        points.nth(2).press("Enter");
        expect(page.getByRole(AriaRole.ALERT)).containsText("Your other changes are saved");
        expect(points.first()).hasValue("half");
        points.first().fill("0.25");
        press(page.locator("main"), "Save the marks");
        expect(page.getByRole(AriaRole.STATUS)).hasText("Saved.");
        assertThat(students).map(room::total).containsExactlyInAnyOrder(1.0, 0.5, 0.25);
    }

    @Test
    void leavingAPageWithUnsavedMarksAsksFirst() {
        openResults("words", window(360));
        assertAccessible();
        List<String> asked = new ArrayList<>();
        page.onDialog(dialog -> {
            asked.add(dialog.type());
            dialog.accept();
        });
        page.getByLabel("Points, out of 1").first().pressSequentially("1");
        page.getByText("See the work").first().click();
        expect(page.locator("main")).containsText("All answers to this question");
        assertThat(asked).containsExactly("beforeunload");
        assertAccessible();
    }

    @Test
    void theProjectorHidesTheExplanationUntilItIsAskedFor() {
        openResults("aliases", window(1280));
        page.getByText("Show on the projector").click();
        expect(page.locator(".offered")).containsText("X ↦ Y");
        expect(page.locator(".verdict")).isHidden();
        page.getByText("Show the explanation").click();
        expect(page.locator(".verdict")).isVisible();
        assertAccessible();
    }
}
