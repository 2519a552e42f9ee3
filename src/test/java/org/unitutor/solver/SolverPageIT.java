package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.InChromium;
import org.unitutor.OnlyInCi;

class SolverPageIT extends InChromium {
    private void solve(String problem) {
        page.fill("#problem", problem);
        press(page.locator("form"), "Solve");
        page.waitForURL(url -> url.contains("problem="));
    }

    @ParameterizedTest
    @MethodSource("widths")
    void stepsThroughTheThirdTraceByKeyboard(int width) {
        open("/", window(width));
        solve("{f(X,X,2) ≡ f(5,Y,Z)}");
        expect(page.locator("th"))
                .hasText(new String[] {"Problems P", "Equation", "Problems P′", "Action", "New Substitutions S"});
        expect(page.locator("td .rule"))
                .hasText(new String[] {"decompose", "eliminate", "swap", "eliminate", "swap", "eliminate"});
        expect(page.locator(".outcome")).containsText("[Z ↦ 2, Y ↦ 5, X ↦ 5]");
        assertAccessible();
        Stream.of("Right", "Right", "Right", "Right", "Left")
                .forEach(key -> page.keyboard().press("Arrow" + key));
        page.reload();
        expect(page.locator("tbody tr:visible")).hasCount(3);
        expect(page.locator("tr[aria-current] .chosen")).hasText("5 ≡ Y");
        expect(page.locator("tr[aria-current] .changed")).hasText("5");
        expect(page.locator("[role=status]")).containsText("Row 3 of 6");
        assertAccessible();
        page.keyboard().press("Escape");
        expect(page.locator("tbody tr:visible")).hasCount(6);
    }

    @Test
    void showsTheReadingWhileTypingAndMarksAFault() {
        open("/");
        page.fill("#problem", "p(x, a) = p(b, y)");
        expect(page.locator("#reading")).containsText("math notation · variables: x, y");
        page.getByText("Notation and declarations").click();
        page.selectOption("#notation", "logic");
        expect(page.locator("#reading")).containsText("variables: x, a, b, y");
        solve("f(X, g(a) = b");
        expect(page.locator(".excerpt mark")).hasText("(");
        expect(page.locator("#problem")).hasValue("f(X, g(a) = b");
        assertAccessible();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDoubtTakesOneClickToSettle(boolean scripts) {
        open("/", window(360).setJavaScriptEnabled(scripts));
        solve("likes(x, Bob) and likes(Ann, y)");
        expect(page.locator(".outcome")).containsText("[Bob ↦ y, Ann ↦ x]");
        if (scripts) {
            assertAccessible();
        }
        press(page.locator("#reading"), "Take x, y as the variables");
        expect(page.locator(".outcome")).containsText("[y ↦ Bob, x ↦ Ann]");
        expect(page.locator(".alternatives, #reading .note")).hasCount(0);
        press(page.locator("#reading"), "Make x a constant");
        expect(page.locator(".outcome")).containsText("x and Ann are different constants");
        expect(page.locator("textarea[name=context]")).hasValue("const x");
        press(page.locator("#reading"), "Make x a variable");
        expect(page.locator("textarea[name=context]")).hasValue("");
    }

    @Test
    void aLispVariableStaysOnOneLine() {
        open("/", window(1200));
        solve("(likes ?x (a . ?rest)) and (likes b ?y)");
        expect(page.locator(".outcome")).containsText("?x ↦ b");
        assertThat(page.locator("td var").evaluateAll("all => Math.max(...all.map(v => v.getClientRects().length))"))
                .isEqualTo(1);
    }

    @Test
    void offersARepairWhileTyping() {
        open("/side-by-side");
        page.fill("#problem", "f(X, g(Y) = f(a, Z)");
        press(page.locator("#reading"), "Read it as");
        expect(page.locator("#problem")).hasValue("f(X, g(Y)) = f(a, Z)");
        expect(page.locator(".agreement")).containsText("the same unifier");
    }

    @Test
    void pointingAtAVariableLightsItsOccurrences() {
        open("/");
        page.getByText("The occurs check", new Page.GetByTextOptions().setExact(true))
                .click();
        page.waitForURL(url -> url.contains("problem="));
        page.locator("td var").first().hover();
        expect(page.locator("tbody tr").first().locator(".p var.lit")).hasText(new String[] {"X", "X"});
        assertAccessible();
    }

    @Test
    void textStaysText() {
        String markup = "</textarea><img src=x>[[${7*7}]]";
        open("/");
        solve("X = \"" + markup + "\"");
        expect(page.locator(".outcome")).containsText(markup);
        expect(page.locator("img")).hasCount(0);
    }

    @Test
    void solvesWithoutJavaScript() {
        open("/", window(1280).setJavaScriptEnabled(false));
        solve("X = 1\nX = 3");
        expect(page.locator(".outcome")).containsText("1 and 3 are different constants");
        expect(page.locator("tbody tr")).hasCount(2);
    }

    @Test
    @OnlyInCi
    void theApiCanBeBrowsed() {
        open("/swagger-ui.html");
        expect(page.getByText("Judge an answer by its meaning")).isVisible();
    }
}
