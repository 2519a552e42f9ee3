package org.unitutor.practice;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.InChromium;

class ActivityIT extends InChromium {
    private Locator answer(String id, String text) {
        Locator question = page.locator("#q-" + id);
        question.getByLabel("Your answer").fill(text);
        press(question, "Check");
        return question.locator(".reply");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void answersWronglyAndThenRightly(int width) {
        open("/activity", window(width));
        expect(answer("4a", "[X -> Y]")).containsText("This is not a unifier.");
        expect(page.locator("#q-4a .fault")).hasText(new String[] {"Y", "Z"});
        expect(answer("3a", "[X -> ")).containsText("does not count as a wrong answer");
        assertAccessible();
        expect(answer("4a", "[Y -> X, Z -> X]")).containsText("Correct");
        press(page.locator("#q-4c"), "Show the worked answer");
        expect(page.locator("#q-4c tbody tr")).hasCount(10);
        assertAccessible();
        page.reload();
        expect(page.locator("#q-4a").getByLabel("Your answer")).hasValue("[Y -> X, Z -> X]");
    }

    @Test
    void correctsTheLecturesKeyOnlyWhenAsked() {
        open("/activity");
        expect(page.locator("main")).not().containsText("key is wrong");
        expect(answer("3c", "no solution")).containsText("does have a unifier");
        press(page.locator("#q-3c"), "Show the worked answer");
        expect(page.locator("#q-3c .reply")).containsText("[B ↦ 2, A ↦ 1, X ↦ Z, Y ↦ Z]");
        expect(page.locator("#q-3c .reply")).containsText("key is wrong");
    }

    @Test
    void answersWithoutJavaScript() {
        open("/activity", window(1280).setJavaScriptEnabled(false));
        expect(answer("3b", "fail: occurs")).containsText("not for that reason");
        expect(page.getByLabel("Your answer")).hasValue("fail: occurs");
        expect(answer("3b", "fail: arity")).containsText("Correct");
    }
}
