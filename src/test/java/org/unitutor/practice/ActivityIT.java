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

    private Locator noUnifier(String id, String reason) {
        Locator question = page.locator("#q-" + id);
        question.getByLabel("Reason").selectOption(reason);
        press(question, "No unifier");
        return question.locator(".reply");
    }

    @Test
    void whoeverAnswersAsTheLecturesKeyDoesIsToldThatTheKeyIsWrong() {
        open("/activity");
        expect(page.locator("main")).not().containsText("key is wrong");
        expect(answer("3c", "no unifier")).containsText("the key is wrong");
        expect(answer("3c", "[X -> Y]")).not().containsText("key is wrong");
        expect(noUnifier("3c", "")).containsText("the two numbers never meet");
        expect(noUnifier("3c", "clash")).containsText("no unifier: clash");
        expect(page.locator("#q-3c .reply")).containsText("the key is wrong");
        assertAccessible();
        press(page.locator("#q-3c"), "Show the worked answer");
        expect(page.locator("#q-3c .reply")).containsText("[B ↦ 2, A ↦ 1, X ↦ Z, Y ↦ Z]");
    }

    @Test
    void asksWhyAndTakesAReasonWithoutTypingOnAPhone() {
        open("/activity", window(390));
        Locator question = page.locator("#q-3a");
        question.getByLabel("Your answer").fill("X -> Y+");
        expect(noUnifier("3a", "")).containsText("Choose a reason");
        expect(question.getByLabel("Reason")).isFocused();
        expect(question.locator("[data-grade]")).hasCount(0);
        expect(noUnifier("3a", "clash")).containsText("not for that reason");
        expect(noUnifier("3a", "occurs")).containsText("Correct: there is no unifier.");
        expect(question.getByLabel("Your answer")).hasValue("X -> Y+");
        assertAccessible();
    }

    @Test
    void givesOneDiagnosisAndMarksOneBinding() {
        open("/activity");
        Locator reply = answer("4b", "X = x, Y = x, Z = x, A = x, B = x");
        expect(reply.locator(".feedback > p")).hasCount(2);
        expect(reply.locator("mark")).hasText("x");
        expect(reply).not().containsText("c1");
    }

    @Test
    void answersWithoutJavaScript() {
        open("/activity", window(1280).setJavaScriptEnabled(false));
        expect(answer("3b", "fail: occurs")).containsText("not for that reason");
        expect(page.getByLabel("Your answer")).hasValue("fail: occurs");
        expect(noUnifier("3b", "")).containsText("Choose a reason");
        expect(noUnifier("3b", "arity")).containsText("Correct");
        expect(page.getByLabel("Your answer")).hasValue("fail: occurs");
    }
}
