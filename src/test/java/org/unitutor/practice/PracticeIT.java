package org.unitutor.practice;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.InChromium;
import org.unitutor.Sample;
import org.unitutor.Server;
import org.unitutor.engine.term.Dice;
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
        expect(page.getByText("Practise a mix")).hasAttribute("href", Pattern.compile("\\?difficulty=1&weak=apply$"));
    }

    @Test
    void lessonsOpenWithAPictureAndSomethingToDo() {
        open("/lessons", window(390).setViewportSize(390, 844));
        List<String> lessons = page.locator("main a[href^='/lessons/']").all().stream()
                .map(link -> link.getAttribute("href"))
                .toList();
        assertThat(lessons).hasSize(20).startsWith("/lessons/terms");
        for (String lesson : Sample.isFull() ? lessons : lessons.subList(0, 2)) {
            page.navigate(Server.shared().url(lesson));
            for (String part : List.of(".lesson-figure svg", ".question :is(textarea, .picks input)")) {
                BoundingBox box = page.locator(part).first().boundingBox();
                assertThat(box.y + box.height).as(lesson + " " + part).isBetween(100.0, 844.0);
            }
            assertAccessible();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theMixNamesItsTopicOnlyAfterTheAnswer(boolean scripts) {
        Drill drill = Drill.inMix(2, new Dice(1), found -> found.topic() == PracticeTopic.OCCURS);
        open(drill.path(), window(1280).setJavaScriptEnabled(scripts));
        expect(page.locator("textarea")).isFocused();
        page.keyboard().type("f(");
        press(page.locator("main"), "Check");
        expect(page.locator(".reply")).not().isEmpty();
        assertThat(String.join(" ", page.url(), page.title(), page.innerText("h1"), page.innerHTML(".onward")))
                .doesNotContainIgnoringCase("cycles", "occurs", "failure");

        page.fill("textarea", RightAnswers.to(drill).orElseThrow());
        press(page.locator("main"), "Check");
        expect(page.locator("h1")).hasText("Mixed practice: Watch for cycles");
        expect(page.getByText("Next question")).isFocused();
        if (scripts) {
            assertAccessible();
            page.navigate(Server.shared().url("/practice"));
            expect(page.locator("[data-standing=occurs]")).containsText("1 of 1 right first time");
        }
    }

    @Test
    void theMixRisesALevelAfterThreeRightAnswers() {
        open("/practice");
        page.getByText("Practise a mix").click();
        List<Integer> levels = new ArrayList<>();
        String left = "";
        while (levels.size() < Sample.size(4, 13)) {
            String last = left;
            page.waitForURL(url -> url.contains("/practice/mix/") && !url.equals(last));
            left = page.url();
            String[] parts = left.split("/", -1);
            Drill drill = Drill.inMix(Integer.parseInt(parts[5]), Integer.parseInt(parts[6]));
            Optional<String> answer = RightAnswers.to(drill);
            if (answer.isEmpty()) {
                page.getByText("Next question").click();
                continue;
            }
            levels.add(drill.difficulty());
            RightAnswers.enter(page, answer.get());
            expect(page.getByText("Next question")).isFocused();
            page.keyboard().press("Enter");
        }
        assertThat(levels)
                .isEqualTo(List.of(1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5).subList(0, levels.size()));
    }

    @ParameterizedTest
    @CsvSource({"++, 1", "+++, 2", "+++-, 1", "++++++++++++, 5", "+++++-+++++++++, 5", "++++++++++++++++++++--, 4"})
    void theLevelOfTheMixFollowsTheAnswers(String answers, int level) {
        open("/practice");
        assertThat(page.evaluate("""
                async (answers) => {
                  const { standingInMix } = await import("/assets/js/coach.js");
                  const record = [];
                  for (const sign of answers) {
                    const path = `/practice/mix/${standingInMix(record).level}/${record.length}`;
                    record.push({ path, missed: sign === "-", solved: true, mistakes: [] });
                  }
                  return standingInMix(record).level;
                }""", answers)).isEqualTo(level);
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
