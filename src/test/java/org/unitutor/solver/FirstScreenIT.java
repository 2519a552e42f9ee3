package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.InChromium;

class FirstScreenIT extends InChromium {

    private Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private void assertNoSolution() {
        expect(page.locator(".outcome:visible")).hasCount(0);
        assertThat(page.locator("main").innerText()).doesNotContain("Y ↦ a");
    }

    @Test
    void offersAllThreeWaysOnAPhoneAndSolvesNothing() {
        open("/", window(390).setViewportSize(390, 844));
        for (String name : List.of("Solve", "Let me try", "Check my answer")) {
            assertThat(button(name).boundingBox().y + button(name).boundingBox().height)
                    .isLessThan(844);
        }
        assertNoSolution();
        expect(page.locator("#notation")).isHidden();
        expect(page.locator(".masthead a[href='/activity']")).isVisible();
        assertAccessible();
    }

    @Test
    void aStudentDerivesTheirOwnProblemByKeyboardWithoutSeeingItSolved() {
        open("/", window(390).setViewportSize(390, 844));
        page.focus("#problem");
        page.keyboard().press("Control+a");
        page.keyboard().type("f(X, g(Y)) = f(a, g(X))");
        page.keyboard().press("Tab");
        page.keyboard().press("Tab");
        expect(button("Let me try")).isFocused();
        page.keyboard().press("Enter");
        page.waitForURL(url -> url.contains("/derive"));
        // KEYS
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aResultGoesWhenItsProblemIsChanged(boolean scripts) {
        open("/?problem=f(Y)%3Df(a)", window(1280).setJavaScriptEnabled(scripts));
        expect(page.locator(".outcome")).containsText("[Y ↦ a]");
        page.click("#problem");
        page.keyboard().press("End");
        page.keyboard().type(", Z = b");
        page.keyboard().press("Tab");
        assertNoSolution();
        expect(page.getByText("Derive it row by row")).isHidden();
        button("Let me try").click();
        page.waitForURL(url -> url.contains("/derive"));
        assertThat(page.url()).contains("Z+%3D+b");
    }

    @Test
    void aResultComesBackWithItsProblemAndGoesWithItsDeclarations() {
        open("/?problem=f(Y)%3Df(a)");
        page.fill("#problem", "f(Y)=f(b)");
        assertNoSolution();
        page.fill("#problem", "f(Y)=f(a)");
        expect(page.locator(".outcome")).isVisible();
        page.getByText("Notation and declarations").click();
        page.fill("#context", "const Y");
        assertNoSolution();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/side-by-side?problem=f(Y)%3Df(a)", "/workbench?tool=compose&first=Y%3DZ&second=Z%3Da"})
    void aResultGoesOnTheOtherPagesToo(String address) {
        open(address);
        assertThat(page.locator("main").innerText()).contains("Y ↦ a");
        page.locator("textarea").first().fill("Y = b");
        assertNoSolution();
    }

    @Test
    void aProblemThatWasTypedSurvivesAReloadWithItsReading() {
        open("/?problem=f(Y)%3Df(a)");
        page.fill("#problem", "g(W) = g(b)");
        page.reload();
        expect(page.locator("#problem")).hasValue("g(W) = g(b)");
        expect(page.locator("#reading")).containsText("g(W)");
        assertNoSolution();
    }

    @Test
    void correctDoesNotStandUnderAnotherAnswer() {
        open("/activity#q-4a");
        Locator question = page.locator("#q-4a");
        expect(question.locator("textarea")).isFocused();
        question.locator("textarea").fill("X = Z, Y = Z");
        page.keyboard().press("Enter");
        expect(question.locator("[data-grade=right]")).isVisible();
        question.locator("textarea").fill("X -> Y, Y -> Z, Z -> X");
        expect(question.locator("[data-grade=right]")).isHidden();
        page.keyboard().press("Enter");
        expect(question.locator("[data-grade=wrong]")).containsText("go round in a circle");
    }

    @Test
    void onlySolveShowsTheSolutionOfAProblemThatWasTyped() {
        open("/");
        page.fill("#problem", "f(Y, b) = f(a, x)");
        press(page.locator("#reading"), "Make x a variable");
        page.waitForURL(url -> url.contains("context="));
        assertNoSolution();
        page.click(".methods summary");
        press(page.locator(".methods"), "Robinson");
        page.waitForURL(url -> url.contains("robinson"));
        assertNoSolution();
        button("Solve").click();
        expect(page.locator(".outcome")).containsText("Y ↦ a");
    }

    @Test
    void checkMyAnswerLeadsToAnAnswerBoxUnlessTheProblemCannotBeRead() {
        open("/");
        page.fill("#problem", "f(Y = f(a)");
        button("Check my answer").click();
        page.waitForURL(url -> url.contains("edit=true"));
        expect(page.locator(".excerpt mark")).hasText("(");
        page.fill("#problem", "f(Y) = f(a)");
        button("Check my answer").click();
        page.waitForURL(url -> url.contains("/answer"));
        assertNoSolution();
        page.fill("textarea[name=answer]", "Y = a");
        page.keyboard().press("Enter");
        expect(page.locator("[data-grade=right]")).isVisible();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Let me try", "Check my answer", "Check my working"})
    void aProblemTooLongForAnAddressGoesAlong(String way) {
        open("/");
        page.fill("#problem", "f(Y) = f(" + "long".repeat(2_000) + ")");
        button(way).click();
        expect(page.locator("#solver")).hasCount(0);
        expect(page.locator("main")).containsText("longlong");
        expect(page.locator(".outcome, .unreadable")).hasCount(0);
    }
}
