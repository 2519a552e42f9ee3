package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.unitutor.InChromium;
import org.unitutor.Sample;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

class PracticeIT extends InChromium {
    @Test
    void everyPageIsAccessibleOnAPhoneWithItsAnswersShown() {
        open("/lessons", window(360));
        List<String> paths = new ArrayList<>(
                List.of("/lessons", "/practice", "/practice/find-error/5/1", "/workbench?tool=substitutions"));
        page.locator(".path a").all().forEach(link -> paths.add(link.getAttribute("href")));
        assertThat(paths).hasSizeGreaterThan(9);
        for (String path : Sample.of(3, paths)) {
            page.navigate(Server.shared().url(path));
            for (Locator question : page.locator(".question").all()) {
                press(question, "Show the worked answer");
                expect(question.locator(".reply")).not().isEmpty();
            }
            assertAccessible();
        }
    }

    @Test
    void remembersProgressAndOffersMoreOfWhatGoesWrong() {
        open("/lessons/substitutions");
        page.fill("#q-swap textarea", "f(X, X, g(X))");
        page.keyboard().press("Enter");
        expect(page.locator(".mistake")).containsText("one after another");
        page.fill("#q-swap textarea", "f(Y, X, g(Y))");
        page.keyboard().press("Enter");
        expect(page.locator("#q-swap .tick")).isVisible();
        page.navigate(Server.shared().url("/lessons"));
        expect(page.locator(".path li").nth(1)).containsText("1 of 2 questions solved");

        page.navigate(Server.shared().url("/practice"));
        expect(page.locator(".weak")).hasAttribute("data-standing", "apply");
        int offered = (Integer) page.evaluate("""
                Array.from({length: 1000}, () => {
                  dispatchEvent(new Event("pageshow"));
                  return document.querySelector("a.next").search;
                }).filter(search => search.includes("topic=apply")).length""");
        assertThat(offered).as("of 1,000 picks among ten topics").isBetween(300, 600);
    }

    @Test
    void rightFirstTriesRaiseTheLevel() {
        open("/practice");
        for (int i = 0; i < 2; i++) {
            page.locator("a[data-topic=solve]").click();
            page.waitForURL(Pattern.compile("/practice/solve/1/"));
            JsonNode solved = Server.shared()
                    .call("/solve", Map.of("problem", page.locator(".givens dd").textContent()));
            page.fill(
                    "textarea",
                    solved.has("failure")
                            ? "fail"
                            : solved.at("/solutions/0/bindings").toString().replace("\"", ""));
            page.keyboard().press("Enter");
            expect(page.locator(".verdict")).containsText("Correct");
            page.navigate(Server.shared().url("/practice"));
        }
        expect(page.locator("[data-standing=solve]")).hasText("Level 2 · 2 of 2 right first time");
    }

    @Test
    void theWorkbenchComposesAndMarksAFault() {
        open("/workbench?tool=compose");
        page.fill("#first", "[X -> Y]");
        page.fill("#second", "[Y -> 3]");
        page.keyboard().press("Enter");
        expect(page.locator(".exhibits dd")).hasText("[X ↦ 3, Y ↦ 3]");
        // Enter sends the form only once the new page’s script has run.
        page.waitForLoadState();
        page.fill("#second", "[Y -> f(3]");
        page.keyboard().press("Enter");
        expect(page.locator(".excerpt mark")).hasText("]");
    }
}
