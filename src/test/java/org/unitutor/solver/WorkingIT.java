package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.InChromium;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** "Check my working", on its page and in the API. */
class WorkingIT extends InChromium {

    private static final String PROBLEM = "f(X, g(Y)) = f(a, g(X))";
    private static final String WORKING = """
            {f(X, g(Y)) = f(a, g(X))}
            => {X = a, g(Y) = g(X)}     decompose
            => {g(Y) = g(X)}, [X -> a]  eliminate
            """;

    private void check(String working) {
        page.fill("#working", working);
        press(page.locator("form[data-answered] .actions"), "Check my working");
    }

    @ParameterizedTest
    @MethodSource("widths")
    void marksTheWrongThirdLineAndThenTheCorrectedWorking(int width) {
        open("/", window(width));
        page.fill("#problem", PROBLEM);
        press(page.locator(".options"), "Check my working");
        check(WORKING);
        expect(page.locator("#marked h2")).containsText("Line 3");
        expect(page.locator(".marked-lines > .right")).containsText("decompose");
        expect(page.locator(".marked-lines > .wrong [data-mistake=not-substituted]"))
                .isInViewport();
        assertAccessible();

        String corrected = WORKING.replace("g(X)}, [", "g(a)}, [") + "=> {}, [X -> a, Y -> a]";
        page.fill("#working", corrected);
        expect(page.locator("#marked")).isHidden();
        check(corrected);
        expect(page.locator("#marked h2.right")).isVisible();
        assertAccessible();
    }

    @Test
    void takesTheFirstLineAsTheProblemAndGoesOnFromTheLastRightLineWithoutJavaScript() {
        open("/working", window(1280).setJavaScriptEnabled(false));
        check(WORKING);
        expect(page.locator("#marked h2")).containsText("Line 3");
        press(page.locator("#marked"), "Go on from the last right line");
        page.waitForURL(url -> url.contains("/derive"));
        expect(page.locator("#desk input[name=move]")).hasCount(1);
    }

    @Test
    void keepsWhatIsTypedAndShowsItAsText() {
        String working = "{X = a}\n</textarea><img src=x> {X = ";
        open("/working");
        page.fill("#working", working);
        page.reload();
        expect(page.locator("#working")).hasValue(working);
        check(working);
        expect(page.locator(".marked-lines > .unclear")).containsText("<img src=x>");
        expect(page.locator("img")).hasCount(0);
        expect(page.locator("#working")).hasValue(working);
    }

    @Test
    void theApiRepliesAsItDoesForMoves() {
        Server server = Server.shared();
        JsonNode reply = server.call("/derive", Map.of("problem", PROBLEM, "working", WORKING));
        List<Map<String, String>> moves = List.of(
                Map.of("rule", "decompose", "p", "{X = a, g(Y) = g(X)}", "s", "[]"),
                Map.of("rule", "eliminate", "p", "{g(Y) = g(X)}", "s", "[X -> a]"));
        assertThat(reply.findValuesAsString("line")).containsExactly("2", "3");
        assertThat(reply.at("/moves/1/mistake").asString()).isEqualTo("not-substituted");
        reply.get("moves").forEach(move -> ((ObjectNode) move).remove("line"));
        assertThat(reply).isEqualTo(server.call("/derive", Map.of("problem", PROBLEM, "moves", moves)));

        Server.refusal(server.post("/derive", Map.of("problem", PROBLEM, "working", WORKING, "moves", moves)), 400);
        JsonNode unreadable = Server.refusal(
                server.post("/derive", Map.of("problem", PROBLEM, "working", "\n1. {X = a, g(Y) = }")), 422);
        assertThat(unreadable.get("field").asString()).isEqualTo("working");
        assertThat(unreadable.get("line").asInt()).isEqualTo(2);
    }
}
