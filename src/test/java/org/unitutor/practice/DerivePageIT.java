package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.InChromium;
import org.unitutor.Server;

class DerivePageIT extends InChromium {
    /** Presses Tab until the focus is on an element whose text starts with this. */
    private void tabTo(String text) {
        for (int i = 0; i < 60; i++) {
            page.keyboard().press("Tab");
            String focused = (String)
                    page.evaluate("(document.activeElement.labels?.[0] ?? document.activeElement).textContent.trim()");
            if (focused.startsWith(text)) {
                return;
            }
        }
        throw new AssertionError("Tab never reaches " + text);
    }

    private void enter(String text) {
        tabTo(text);
        submit();
    }

    private void submit() {
        String before = page.url();
        page.keyboard().press("Enter");
        page.waitForURL(url -> !url.equals(before));
    }

    private void type(String field, String text) {
        tabTo(field);
        page.keyboard().press("Control+A");
        page.keyboard().type(text);
    }

    @ParameterizedTest
    @MethodSource("widths")
    void completesADerivationByKeyboardAlone(int width) {
        open("/lessons/algorithm", window(width));
        enter("Derive it row by row");
        enter("decompose");
        expect(page.locator("#rule-decompose")).isFocused();

        enter("occurs check");
        expect(page.locator(".feedback")).containsText("X ≡ a passes the occurs check");
        expect(page.locator("tbody tr")).hasCount(1);
        tabTo("Hint: which equation?");
        page.keyboard().press("Enter");
        expect(page.getByText("Look at")).isVisible();
        expect(page.getByText("Use “eliminate”")).isHidden();
        assertAccessible();

        enter("eliminate");
        expect(page.locator("tbody tr")).hasCount(2);
        enter("Undo");
        tabTo("X ≡ a");
        page.keyboard().press("ArrowDown");
        enter("decompose");
        expect(page.locator("td.equation").last()).hasText("g(Y) ≡ g(X)");

        enter("Type the rows");
        expect(page.locator("#p")).isFocused();
        type("The next P, or “fail”", "X = a");
        type("The next S", "Y -> X");
        page.reload();
        expect(page.locator("#s")).hasValue("Y -> X");
        enter("Check the row");
        type("The next P, or “fail”", "{}");
        type("The next S", "X -> a, Y -> X");
        submit();
        expect(page.locator(".mistake")).containsText("Y ↦ X still mentions X");
        assertAccessible();
        type("The next S", "X -> a, Y -> a");
        submit();
        expect(page.locator(".feedback")).containsText("You have finished");
        expect(page.locator("tbody tr")).hasCount(4);
        assertAccessible();

        enter("Back to the question");
        expect(page.locator("#q-first .tick")).isVisible();
    }

    @Test
    void keepsUnreadableTextAndTheRowsOfAStudentWhoLeft() {
        String start = "/derive?problem=f(X,Y)%3Df(a,b)&typed=true";
        open(start);
        page.fill("#p", "X = a, Y = b");
        press(page.locator("form"), "Check the row");
        expect(page.locator("tbody tr")).hasCount(1);
        page.fill("#s", "[X -> ");
        press(page.locator("form"), "Check the row");
        expect(page.locator(".excerpt mark")).hasText("[");
        expect(page.locator("#s")).hasValue("[X -> ");
        page.navigate(Server.shared().url(start));
        press(page.locator("form"), "Continue my earlier rows");
        expect(page.locator("tbody tr")).hasCount(1);
    }

    @Test
    void rowsThatOutgrowTheAddressSurviveAReload() {
        open("/derive?problem=f(X,Y)%3Df(a," + "b".repeat(100) + ")&typed=true");
        page.fill("#p", "X = a," + "\u00a0".repeat(1_500) + "Y = " + "b".repeat(100));
        page.keyboard().press("Enter");
        expect(page.locator("tbody tr")).hasCount(1);
        assertThat(page.url()).doesNotContain("move=");
        page.reload();
        press(page.locator("form"), "Continue my earlier rows");
        expect(page.locator("tbody tr")).hasCount(1);
    }

    @Test
    void worksOutTheRestFromTheStudentsRowsWithoutJavaScript() {
        open("/derive?problem=X%3DY,X%3D3", window(1280).setJavaScriptEnabled(false));
        page.getByLabel("X ≡ 3").check();
        press(page.locator("form"), "eliminate");
        expect(page.locator("tbody tr")).hasCount(1);
        press(page.locator("form"), "Show me the remaining rows");
        expect(page.locator("td.equation")).hasText(new String[] {"X ≡ 3", "3 ≡ Y", "Y ≡ 3"});
    }
}
