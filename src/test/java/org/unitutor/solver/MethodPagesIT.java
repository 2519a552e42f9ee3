package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.InChromium;
import org.unitutor.Server;
import org.unitutor.web.Pages;

class MethodPagesIT extends InChromium {

    private static String address(String path, String method, String problem) {
        return path + "?method=" + method + "&problem=" + Pages.encode(problem);
    }

    @Test
    void theProblemGoesAlongToAnotherMethodAndThePicturesFollowTheStep() {
        open(address("/", "lecture", "f(X, X) = f(a, b)"));
        page.click(".methods summary");
        press(page.locator(".methods"), "Recursive SUB-UNIFY");
        page.waitForURL(url -> url.contains("sub-unify"));
        page.waitForLoadState();
        expect(page.locator(".picture:visible .fault")).hasText(new String[] {"a", "b"});

        page.keyboard().press("ArrowRight");
        page.keyboard().press("ArrowRight");
        expect(page.locator(".code [aria-current]")).containsText("θ • {s → t}");
        expect(page.locator(".picture:visible .changed")).hasText(new String[] {"a", "a"});
        expect(page.locator(".picture:visible .fault")).hasCount(0);
        assertAccessible();
    }

    @Test
    void peelsTheStudentsUnifierAndDownloadsIt() throws IOException {
        open(address("/", "sub-unify", "p(X) = p(Y)"), window(360));
        page.fill("#unifier", "X = b, Y = b");
        press(page.locator("#proof"), "Peel");
        expect(page.locator("#proof td.composed")).hasText(new String[] {"[X ↦ b, Y ↦ b]", "[X ↦ b, Y ↦ b]"});
        assertAccessible();

        Path file =
                page.waitForDownload(() -> page.click("button[value=markdown]")).path();
        assertThat(Files.readString(file)).contains("So φ = θ • [Y ↦ b]");
    }

    @Test
    void drawsTreeAgainstGraphAndBackEdges() {
        open(address("/", "union-find", "(((a*z)*y)*x)*w = w*(x*(y*(z*a)))"));
        expect(page.locator(".gallery figcaption")).containsText(new String[] {"31 nodes", "5 nodes"});
        expect(page.locator(".gallery .node")).hasCount(36);

        open(address("/side-by-side", "lecture", "Y = cons(2, Y)") + "&other=rational");
        expect(page.locator(".agreement")).containsText("The outcomes differ");
        expect(page.locator(".gallery .back")).hasCount(1);
        assertAccessible();
    }

    @Test
    void derivesWithRobinsonsRules() {
        open(address("/derive", "robinson", "p(X, Y) = p(a, b)"));
        page.check("[value='Y = b']");
        press(page.locator("form"), "eliminate");
        expect(page.locator(".feedback")).containsText("further left");
        for (String pair : List.of("X = a", "Y = b")) {
            page.check("[value='" + pair + "']");
            press(page.locator("form"), "eliminate");
        }
        expect(page.locator(".feedback")).containsText("You have finished");
    }

    @ParameterizedTest
    @CsvSource({
        "latex, application/x-tex, \\documentclass",
        "markdown, text/markdown, # Robinson",
        "svg, image/svg+xml, <svg xmlns"
    })
    void theApiGivesDocuments(String format, String type, String start) {
        HttpResponse<String> reply =
                Server.shared().post("/solve?format=" + format, Map.of("problem", "X = a", "method", "robinson"));

        assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith(type);
        assertThat(reply.body()).startsWith(start);
    }
}
