package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.InChromium;
import org.unitutor.Sample;
import org.unitutor.web.form.ProblemForm;

/** Measures where the browser breaks the lines of a trace table, and how large its trees are. */
class TraceLayoutIT extends InChromium {
    private static final String ACTIVITY_4C =
            "{T0 ≡ n(a,T1,T2), n(a,T1,T2) ≡ n(a,n(b,c,Z),n(d,T3,T4))," + " n(d,T3,n(g,h,Z)) ≡ n(d,n(e,Z,f),T4)}";

    /** The text of each line that the elements take on the screen. A line that starts indented starts with a space. */
    private static final String LINES = """
            elements => elements.flatMap(element => {
              const lines = [];
              const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
              const range = document.createRange();
              let bottom = -Infinity;
              let margin;
              while (walker.nextNode()) {
                [...walker.currentNode.data].forEach((character, at) => {
                  range.setStart(walker.currentNode, at);
                  range.setEnd(walker.currentNode, at + 1);
                  const box = range.getBoundingClientRect();
                  if (character !== " " && box.top + box.height / 2 > bottom) {
                    bottom = box.bottom;
                    margin ??= box.left;
                    lines.push(box.left > margin + 10 ? " " : "");
                  }
                  lines[lines.length - 1] += character;
                });
              }
              return lines.map(line => line.trimEnd());
            })""";

    private void solve(String method, String problem, int width) {
        open("/" + new ProblemForm(problem, method, null, null).parameters(), window(width));
    }

    private static List<String> lines(Locator elements) {
        return ((List<?>) elements.evaluateAll(LINES))
                .stream().map(String::valueOf).toList();
    }

    private static long count(String text, String sign) {
        return (long) text.length() - text.replace(sign, "").length();
    }

    private void assertNothingSticksOut() {
        assertThat(page.locator(".rows-box").evaluate("box => box.scrollWidth - box.clientWidth"))
                .isEqualTo(0);
        assertAccessible();
    }

    private void assertNoBrokenTerm() {
        expect(page.locator(".rows th:visible")).hasCount(5);
        assertThat(lines(page.locator(".rows td .formula")))
                .hasSizeGreaterThan(100)
                .allSatisfy(line -> {
                    assertThat(count(line, "(")).as(line).isEqualTo(count(line, ")"));
                    assertThat(count(line, "≡") + count(line, "↦")).as(line).isLessThanOrEqualTo(1);
                    assertThat(line.strip()).doesNotEndWith("≡").doesNotEndWith("↦");
                });
        assertNothingSticksOut();
    }

    @Test
    void activity4cIsAsReadableInItsWorkedAnswerAndOnTheDerivePage() {
        open("/activity");
        press(page.locator("[data-question$='4c']"), "worked answer");
        assertNoBrokenTerm();

        open("/derive" + new ProblemForm(ACTIVITY_4C, "lecture", null, null).parameters());
        page.click("button[value=rest]");
        assertNoBrokenTerm();
    }

    @Test
    void activity4cHasOneEquationOnEachLineAndNoBrokenTerm() {
        solve("lecture", ACTIVITY_4C, 1280);
        assertNoBrokenTerm();

        Locator cell = page.locator("td.s").last();
        String copied = (String) cell.evaluate("cell => (getSelection().selectAllChildren(cell), `${getSelection()}`)");
        assertThat(List.of(copied.strip(), cell.textContent().strip()))
                .containsOnly("[T4 ↦ n(g, h, Z), T3 ↦ n(e, Z, f), T2 ↦ n(d, n(e, Z, f), n(g, h, Z)), T1 ↦ n(b, c, Z),"
                        + " T0 ↦ n(a, n(b, c, Z), n(d, n(e, Z, f), n(g, h, Z)))]");

        double width = page.locator("th.p").boundingBox().width;
        page.keyboard().press("ArrowRight");
        expect(page.locator("tbody tr:visible")).hasCount(1);
        assertThat(page.locator("th.p").boundingBox().width).isEqualTo(width);
    }

    @Test
    void aTermThatCannotFitBreaksAtItsOutermostCommaWithAnIndent() {
        solve("lecture", "X = pair(first(alpha, beta, gamma), second(delta, epsilon, zeta))", 390);
        assertThat(lines(page.locator("td.equation .formula")))
                .containsExactly("X ≡ pair(first(alpha, beta, gamma),", " second(delta, epsilon, zeta))");
        assertNothingSticksOut();
    }

    static List<Integer> screens() {
        return Sample.of(1, List.of(390, 1280, 1920));
    }

    @ParameterizedTest
    @MethodSource("screens")
    void eachEquationHasTreesThatCanBeRead(int width) {
        solve("lecture", ACTIVITY_4C, width);
        expect(page.locator(".two-sides:visible > p")).hasText(new String[] {"Equation 1", "Equation 2", "Equation 3"});
        for (int row = 0; row < 10; row++) {
            page.keyboard().press("ArrowRight");
        }
        expect(page.locator(".picture:visible")).hasCount(6);
        assertThat(page.locator(".picture text").allTextContents()).noneMatch(label -> label.contains("⟨"));
        Number smallest = (Number) page.locator(".picture:visible text")
                .evaluateAll("labels => Math.min(...labels.map(label => label.getBoundingClientRect().height))");
        assertThat(smallest.doubleValue()).isGreaterThanOrEqualTo(15);
        assertNothingSticksOut();
    }

    @Test
    void robinsonsHeadingsBreakOnlyBetweenWordsAndItsTuplesAreExplained() {
        solve("robinson", ACTIVITY_4C, 1280);
        assertThat(lines(page.locator("th.disagreement")).get(0)).startsWith("Disagreement");
        expect(page.locator(".rows-box > p")).containsText("⟨ ⟩ make a tuple");
        assertNothingSticksOut();
    }

    @Test
    void picturesGoBelowBeforeTheRowsTurnIntoCards() {
        solve("robinson", "f(X, g(Y), h(X, Y)) = f(a, g(X), Z)", 1280);
        expect(page.locator("th.disagreement")).isVisible();
    }

    @Test
    void aRowsReasonNumbersNodesAsTheTableDoes() {
        solve("paterson-wegman", "f(X, 2) = f(2, X)", 1280);
        page.keyboard().press("ArrowRight");
        expect(page.locator(".stepper [role=status]")).containsText("f₁");
        assertThat(page.locator("#result").innerHTML()).doesNotContainPattern("[f2]#[0-9]");
    }

    @Test
    void aNameThatIsTooLongForItsNodeCanBeRead() {
        String name = "a_name_that_is_far_too_long_for_any_node";
        solve("lecture", "X = " + name, 390);
        expect(page.locator(".picture:visible text").last()).containsText("…");
        page.locator("figure summary:visible").click();
        expect(page.locator("figure details[open] p")).hasText(name);
        assertNothingSticksOut();
    }
}
