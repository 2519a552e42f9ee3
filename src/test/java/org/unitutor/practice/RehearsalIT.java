package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.InChromium;
import org.unitutor.Server;

class RehearsalIT extends InChromium {
    /** Question 1 has a unifier and question 2 has none. Question 4 is find-error, and 7 applies a substitution. */
    private static final Rehearsal REHEARSAL = new Rehearsal(2, 7);

    @ParameterizedTest
    @MethodSource("widths")
    void goesByKeyboardFromTheFirstQuestionToTheSummary(int width) {
        open(REHEARSAL.path(1), window(width));
        for (int number = 1; number <= 10; number++) {
            expect(counter()).containsText("Question " + number + " of 10");
            assertThat(page.title()
                            + page.url()
                            + page.locator("h1, h2, .crumbs, .onward").allInnerTexts())
                    .doesNotContainIgnoringCase("watch", "occurs", "clash", "lesson", "derive");
            String answer = switch (number) {
                case 1 -> "no unifier";
                case 4 -> "1";
                case 7 -> "p(f(c, Y), Y)";
                default -> RightAnswers.to(REHEARSAL.drill(number, TUTOR)).orElseThrow();
            };
            RightAnswers.enter(page, answer);
            expect(page.locator("[data-go-on]")).isFocused();
            page.keyboard().press("Enter");
        }
        expect(page.locator(".rehearsal-score")).hasText("You got 7 of 10 right.");
        expect(page.locator(".missed-question")).hasCount(3);
        Locator miss = page.locator("#missed-7");
        expect(miss.locator("h3")).hasText("Question 7: Not substituted everywhere");
        expect(miss.locator(".givens")).containsText("p(f(X, Y), Y)");
        expect(miss.locator(".answered dd")).hasText("p(f(c, Y), Y)");
        expect(miss.locator("a[href='/lessons/substitutions']")).isVisible();
        expect(page.locator(".offers"))
                .containsText(Pattern.compile("Apply a substitution.*question 7", Pattern.DOTALL));
        assertAccessible();

        page.reload();
        page.navigate(Server.shared().url("/practice"));
        expect(page.locator("[data-standing=mix]")).containsText("7 of 10 right first time");
        expect(page.locator("[data-standing=apply]")).containsText("needs more practice");
        page.getByText("Your last results").click();
        expect(page.locator(".rehearsal-score")).hasText("You got 7 of 10 right.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void losesNothingAndCountsNothingTwice(boolean scripts) {
        open(REHEARSAL.path(1), window(1280).setJavaScriptEnabled(scripts));
        Page stale = page.context().newPage();
        stale.navigate(page.url());
        check(page, "X -> f(");
        expect(page.locator(".unreadable")).isVisible();
        expect(page.locator(".rehearsal-steps .open")).hasCount(10);
        check(page, "X -> a");
        expect(page.locator("[data-go-on]")).isFocused();
        page.keyboard().press("Enter");

        expect(counter()).containsText("Question 2 of 10");
        page.goBack();
        expect(page.locator(".answered dd")).hasText("X -> a");
        page.reload();
        check(stale, RightAnswers.to(REHEARSAL.drill(1, TUTOR)).orElseThrow());
        expect(stale.locator(".answered dd")).hasText("X -> a");
        page.getByText("Next question").click();
        press(page.locator("main"), "No unifier");
        expect(page.locator(".feedback.right")).isVisible();
        page.getByText("Next question").click();
        page.getByText("Skip this question").click();
        expect(counter()).containsText("Question 4 of 10");

        page.close();
        page = stale;
        page.navigate(Server.shared().url("/practice"));
        if (scripts) {
            expect(page.locator("[data-standing=mix]")).containsText("1 of 2 right first time");
        }
        page.getByText("Continue your rehearsal").click();
        press(page.locator("main"), "Show the worked answer");
        expect(page.locator(".rehearsal-steps .shown")).hasText("4");
        page.navigate(Server.shared().url(REHEARSAL.summary()));
        expect(page.locator(".rehearsal-score")).hasText("You got 1 of 10 right.");
        expect(page.locator(".missed-question > h3")).hasCount(2);
        expect(page.locator("main")).containsText("You skipped 7 questions");
        page.getByText("Go to question 3").click();
        expect(page.locator("form .picks")).isVisible();
    }

    @Test
    void startsFromThePracticePageAndSaysIfCookiesAreLost() {
        open("/practice");
        page.getByText("Start a rehearsal").click();
        page.getByText("Skip this question").click();
        expect(counter()).containsText("Question 2 of 10");
        expect(page.locator(".notice")).hasCount(0);
        page.context().clearCookies();
        page.getByText("Skip this question").click();
        expect(page.locator(".notice")).containsText("cookies");
    }

    @Test
    void marksAnAnswerWithNeitherCookiesNorScripts() {
        open(REHEARSAL.path(1), window(1280).setJavaScriptEnabled(false));
        page.context().clearCookies();
        check(page, "no unifier");
        expect(page.locator(".feedback.wrong")).isVisible();
        expect(page.locator(".notice")).containsText("cookies");
    }

    private Locator counter() {
        return page.locator(".question > h2");
    }

    private static void check(Page tab, String answer) {
        tab.fill("textarea", answer);
        press(tab.locator("main"), "Check");
    }
}
