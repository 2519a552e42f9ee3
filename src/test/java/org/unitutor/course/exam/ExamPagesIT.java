package org.unitutor.course.exam;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.unitutor.InChromium;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;

/** A student sits an exam in the browser. */
class ExamPagesIT extends InChromium {
    private static final String TERMS = "title: Midterm\nexam: true\nminutes: 45\naccessCode: maple\ndue: ";

    private static String exam(String due) {
        return TERMS + due + "\nquestions: [{id: q, problem: 'X = a'}, {id: d, kind: derive, points: 4, problem: '"
                + Rows.PROBLEM + "'}]";
    }

    private void signIn(Person person, String path, int width) {
        open(path, window(width));
        page.getByLabel("Username").fill(person.username);
        page.getByLabel("Password").fill(Person.PASSWORD);
        press(page.locator("main"), "Sign in");
    }

    @Test
    void workThatWasOnlyTypedIsMarkedAfterTheClose() {
        for (int width : widths()) {
            Classroom room = new Classroom(Server.shared(), exam("2099-01-01"));
            signIn(room.student(), room.path + "/sets/week", width);
            Locator main = page.locator("main");
            expectStatus(403);
            page.getByLabel("Access code").fill("oak");
            press(main, "Start");
            expect(main).containsText("Your time has not started.");
            assertAccessible();
            page.getByLabel("Access code").fill("Maple");
            press(main, "Start");
            expect(page.getByRole(AriaRole.TIMER)).containsText(Pattern.compile("44:\\d\\d left"));

            page.getByLabel("Your answer").fill("X = a");
            expect(page.locator("#q-q")).containsText("Saved as a draft.");
            assertAccessible();
            page.getByText("Derive it row by row").click();
            press(main, "Copy down the start");
            expect(page.locator("#p-1")).isFocused();
            page.locator("#p-1").fill("X = a, Y = b, Z = c(");
            page.locator("#p-1").press("Enter");
            expect(main).containsText("is never closed");
            assertAccessible();
            page.locator("#p-1").fill("X = a, Y = b, Z = c");
            page.locator("#p-2").fill("Y = b, Z = c");
            page.locator("#s-2").fill("[X -> a]");
            expect(page.locator("[data-autosave]")).hasText("Saved.");

            room.publish(exam("2020-01-01"));
            page.navigate(Server.shared().url(room.path));
            expect(main).containsText("Score: 3 of 5.");
        }
    }

    @Test
    void typingGoesOnThroughALostConnectionAndTheClockRunsOut() {
        Classroom room = new Classroom(Server.shared(), exam("2099-01-01"));
        Person student = room.student().signIn();
        student.call("POST", room.set + "/start", Map.of("code", "maple"));
        signIn(student, room.path + "/sets/week", 1280);
        page.clock().install();
        page.reload();
        expectStatus(503);
        page.route("**/questions/q", route -> route.fulfill(new Route.FulfillOptions().setStatus(503)));
        page.getByLabel("Your answer").fill("X = b");
        expect(page.locator("#q-q")).containsText("Not saved yet.");
        page.unroute("**/questions/q");
        page.clock().fastForward("41:00");
        expect(page.locator("#q-q")).containsText("Saved as a draft.");
        assertThat(student.page(room.page("q")).body()).contains("X = b</textarea>");
        expect(page.getByRole(AriaRole.TIMER)).containsText("Less than five minutes");
        page.clock().fastForward("05:00");
        expect(page.getByRole(AriaRole.TIMER)).containsText("Your time is up");
        expect(page.getByLabel("Your answer")).hasValue("X = b");
    }
}
