package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.InChromium;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;
import org.unitutor.web.Pages;

/** Keys, trees and marks on the page where a student derives. */
class DeriveDeskIT extends InChromium {
    private static final String THIRD_TRACE = derive("f(X, X, 2) = f(5, Y, Z)");

    private static String derive(String problem) {
        return "/derive?problem=" + Pages.encode(problem);
    }

    private void keys(String keys) {
        List.of(keys.split(" ", -1)).forEach(page.keyboard()::press);
    }

    private void atRow(int row) {
        expect(page.locator(".desk h2")).hasText("Row " + row);
    }

    private Locator picked() {
        return page.locator("[name=equation]:checked");
    }

    private void start(String address, int width) {
        open(address, window(width).setViewportSize(width, 844));
        ready();
    }

    private void ready() {
        expect(page.locator("[data-keyed] [data-start]")).isFocused();
    }

    /** Holds back the reply to the next move, so that whatever {@code meanwhile} does comes before it. */
    private void whileAMoveIsOnItsWay(Runnable move, Runnable meanwhile) {
        page.evaluate("""
                () => {
                  const send = XMLHttpRequest.prototype.send;
                  window.release = null;
                  XMLHttpRequest.prototype.send = function (body) {
                    XMLHttpRequest.prototype.send = send;
                    window.release = () => send.call(this, body);
                  };
                }""");
        move.run();
        assertThat(page.evaluate("window.release !== null")).isEqualTo(true);
        meanwhile.run();
        page.evaluate("window.release()");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/derive", "/embed/derive"})
    void theThirdTraceTakesSixKeys(String path) {
        open(THIRD_TRACE.replace("/derive", path));
        if (path.startsWith("/embed")) {
            // A frame must not take the focus from the page round it.
            page.locator(".trees").click();
        }
        page.evaluate("window.pressed = 0; addEventListener('keydown', () => window.pressed++)");
        expect(page.locator(".rule-button kbd")).hasText(new String[] {"x", "e", "s", "d", "c", "o"});
        expect(page.locator(".rule-button kbd").first()).isVisible();
        keys("d e s e s e");
        expect(page.locator("#latest")).containsText("You have finished");
        expect(page.locator("td.action .rule"))
                .hasText(new String[] {"decompose", "eliminate", "swap", "eliminate", "swap", "eliminate"});
        assertThat(page.evaluate("window.pressed")).isEqualTo(6);
        assertAccessible();
    }

    @Test
    void keysPickTurnHintAndUndo() {
        start(derive("Z = f(Z), X = Y"), 1280);
        expect(page.locator(".equation-card")).hasCount(2);
        keys("h h");
        expect(page.getByText("Use “occurs check”")).isVisible();
        expect(page.getByText("The derivation fails here")).isHidden();
        keys("2 t");
        expect(picked()).hasValue("Y = X");
        keys("e");
        expect(page.locator(".part")).containsText("Y ↦ X");
        keys("z ArrowRight e");
        expect(page.locator(".part")).containsText("X ↦ Y");
        page.goBack();
        atRow(1);
    }

    @Test
    void keysAndClicksWaitForTheirRowAndStopAtAMistake() {
        start(THIRD_TRACE, 1280);
        whileAMoveIsOnItsWay(() -> keys("d"), () -> {
            keys("3 s");
            page.locator("#rule-eliminate").click();
            keys("c e");
        });
        expect(page.locator("#latest .wrong")).containsText("“conflict” does not apply");
        expect(page.locator("td.action .rule")).hasText(new String[] {"decompose", "swap", "eliminate"});
        keys("z");
        atRow(3);
    }

    @Test
    void aDoubleClickOrAHeldKeyAppliesARuleOnce() {
        start(derive("A = a, B = b, C = c, D = d, E = e"), 1280);
        page.locator("#rule-eliminate").dblclick();
        atRow(2);
        page.keyboard().down("e");
        page.keyboard().down("e");
        page.keyboard().up("e");
        keys("c");
        expect(page.locator("#latest .wrong")).isVisible();
        atRow(3);
    }

    @Test
    void keysDoNothingInAFieldOrOutsideTheForm() {
        start(THIRD_TRACE, 1280);
        page.locator("h1").click();
        expect(page.locator(".keys-off")).isVisible();
        keys("d");
        press(page.locator(".levels"), "Type the rows");
        expect(page.locator("#p")).isFocused();
        atRow(1);
        page.fill("#p", "");
        keys("d 1 h z");
        expect(page.locator("#p")).hasValue("d1hz");
        expect(page.locator(".hint[open], [name=equation]:checked")).hasCount(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1280})
    void activity4cAndTheRulesAreInViewTogether(int width) {
        open("/activity/4c", window(width).setViewportSize(width, 844));
        page.getByText("Derive it row by row").click();
        ready();
        allInView();
        page.locator(".equation-card").nth(1).locator("svg").last().click();
        expect(picked()).hasValue("n(a, T1, T2) = n(a, n(b, c, Z), n(d, T3, T4))");
        keys("d");
        atRow(2);
        allInView();
        expect(picked()).isFocused();
        assertAccessible();
    }

    private void allInView() {
        expect(page.locator(".rule-button")).hasCount(6);
        for (Locator each : page.locator(".card-line, .rule-button").all()) {
            expect(each).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.99));
            assertThat(each.evaluate("""
                    e => { const box = e.getBoundingClientRect();
                           return e.contains(document.elementFromPoint(box.x + box.width / 2, box.bottom - 3)); }"""))
                    .as("%s is not covered", each.textContent())
                    .isEqualTo(true);
        }
    }

    @Test
    void thePageStaysWhereItIs() {
        start(THIRD_TRACE, 1280);
        page.evaluate("scrollTo(0, 120)");
        keys("d e");
        atRow(3);
        assertThat(page.evaluate("scrollY")).isEqualTo(120);
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1280})
    void marksPlacesByKeyboard(int width) {
        start(derive("X = 5, f(X, a) = f(Y, a)") + "&marking=true", width);
        keys("e");
        expect(page.locator(".place")).hasText(new String[] {"X", "a", "Y", "a"});
        expect(page.locator(".places > p :is(var, mark), .hint, tbody tr")).hasCount(0);
        keys("ArrowRight ArrowRight Space Enter");
        expect(page.locator("#latest")).containsText("Y is not replaced");
        expect(page.locator("[data-mistake=not-substituted]")).containsText("every occurrence of X");
        expect(page.locator("[name=place][aria-invalid]")).isFocused();
        assertAccessible();
        page.reload();
        expect(page.locator("[name=place]:checked")).hasValue("3");
        ready();
        keys("Space ArrowLeft ArrowLeft Space");
        whileAMoveIsOnItsWay(() -> keys("Enter"), () -> keys("Enter d"));
        atRow(3);
        expect(page.locator(".levels [aria-pressed=true]")).hasText("Mark the changes");
    }

    @Test
    void marksPlacesInSWithoutJavaScript() {
        open(derive("Y = g(X), X = a"), window(390).setJavaScriptEnabled(false));
        Locator form = page.locator("#desk");
        expect(page.locator("kbd:visible")).hasCount(0);
        press(form, "Mark the changes");
        press(form, "eliminate");
        press(form, "Undo");
        atRow(1);
        press(form, "eliminate");
        press(form, "Check the marks");
        atRow(2);
        press(form, "eliminate");
        press(form, "Check the marks");
        expect(page.locator("#latest")).containsText("inside the earlier bindings");
        page.locator(".place").getByLabel("X").check();
        keys("Enter");
        expect(page.locator("#latest")).containsText("You have finished");
        expect(page.locator("#onward")).isFocused();
    }

    @ParameterizedTest
    @ValueSource(ints = {390, 1280})
    void enterLeadsOnToTheNextQuestion(int width) {
        open("/activity/3a", window(width));
        page.getByText("Derive it row by row").click();
        ready();
        keys("e o");
        expect(page.locator("#onward")).isFocused();
        expect(page.locator("#onward")).isInViewport();
        keys("Enter");
        page.waitForURL("**/activity#q-3b");
        expect(page.locator("#q-3a .tick")).isVisible();
    }

    @Test
    void aCourseTakesKeysAndMarksAndLeadsOn() {
        Classroom room = new Classroom(
                Server.shared(),
                "questions: [{id: one, kind: derive, problem: 'X = a, Y = X'}, {id: two, problem: 'Y = b'}]");
        Person student = room.student();
        open(room.path + "/sets/week/questions/one/derive?marking=true", window(390));
        page.getByLabel("Username").fill(student.username);
        page.getByLabel("Password").fill(Person.PASSWORD);
        press(page.locator("main"), "Sign in");
        ready();
        keys("e ArrowRight");
        expect(page.locator("#place-2")).isFocused();
        keys("Space Enter e");
        expect(page.locator(".places")).containsText("S so far");
        keys("Enter");
        expect(page.locator(".notice")).containsText("handed in");
        assertThat(room.total(student)).isPositive();
        keys("Enter");
        page.waitForURL("**/sets/week#q-two");
    }

    @Test
    void aStudentsOwnProblemLeadsOnToPractice() {
        start(derive("X = a"), 1280);
        keys("e");
        expect(page.locator("a.next")).isFocused();
        page.locator("h1").click();
        keys("Enter");
        page.waitForURL(url -> url.matches(".*/practice/(?!next).+"));
        expect(page.locator(".question")).isVisible();
    }
}
