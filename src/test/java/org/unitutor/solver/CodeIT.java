package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.unitutor.InChromium;
import org.unitutor.Server;
import org.unitutor.web.form.ProblemForm;
import tools.jackson.databind.JsonNode;

/** Prolog and type inference over HTTP, and their pages. */
class CodeIT extends InChromium {
    private static String address(String method, String context, String problem) {
        return "/" + new ProblemForm(problem, method, null, context).parameters();
    }

    private static JsonNode solve(String method, String context, String problem) {
        return Server.shared().call("/solve", Map.of("method", method, "context", context, "problem", problem));
    }

    @Test
    void repliesHaveTypesPlacesAndTables() {
        assertThat(solve("types", "", "map fst").at("/solutions/0/type").asString())
                .isEqualTo("[(a, b)] -> [a]");
        assertThat(solve("types", "", "True :\n ['x']").at("/failure/places/1").toString())
                .isEqualTo("{\"text\":\"'x'\",\"line\":2,\"column\":3,\"endLine\":2,\"endColumn\":6}");
        assertThat(solve("prolog", "", "X = f(X)")
                        .at("/steps/0/unification/0/rule")
                        .asString())
                .isEqualTo("check");
        assertThat(Server.shared()
                        .call("/solve", Map.of("method", "prolog", "problem", "X = f(X)", "occursCheck", false))
                        .at("/solutions/0")
                        .toString())
                .contains("{\"X\":\"f(X)\"}", "cyclic");
    }

    @Test
    void anEdgeOpensItsTableAndTheOccursCheckCanBeSwitchedOff() {
        open(address("prolog", "eq(a, b).\neq(X, X).", "eq(Y, f(Y))"), window(360));
        expect(page.locator(".outcome strong")).hasText("false");
        page.locator(".tree a").last().click();
        page.locator(".edge:visible summary").click();
        expect(page.locator(".edge:visible .rule").last()).hasText("occurs check");
        assertAccessible();
        page.selectOption("#occurs-check", "false");
        press(page.locator(".entry"), "Solve");
        expect(page.locator(".outcome .formula")).hasText("Y = f(Y)");
        assertThat(page.url()).contains("occursCheck=false");
    }

    @Test
    void aPhoneShowsTheReasonForEachEquation() {
        open(address("types", "", "not True"), window(360));
        expect(page.locator(".parts td.reason:visible")).hasCount(3);
        assertAccessible();
    }

    @Test
    void pointingAtAnEquationMarksItsPlace() {
        open(address("types", "", "True : ['x','y','z']"));
        expect(page.locator(".source mark")).hasText(new String[] {"True", "'x'"});
        page.locator(".equations div")
                .filter(new Locator.FilterOptions().setHasText("t4 ≡ [t5]"))
                .hover();
        assertThat(String.join("", page.locator(".source .lit").allTextContents()))
                .isEqualTo("['x','y','z']");
        assertAccessible();
    }
}
