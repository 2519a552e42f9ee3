package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.InChromium;
import org.unitutor.Server;
import org.unitutor.web.form.ProblemForm;
import tools.jackson.databind.JsonNode;

/** The searching methods over HTTP, with a 256 MB heap, and their pages. */
class SearchesIT extends InChromium {
    private static final String AC = "theory * : assoc comm";

    private static Map<String, Object> request(String method, String context, String problem, int limit) {
        return Map.of("method", method, "context", context, "problem", problem, "limit", limit);
    }

    private static String address(String path, String method, String context, String problem) {
        return path + new ProblemForm(problem, method, null, context).parameters();
    }

    @Test
    void hardProblemsGetHonestReplies() {
        Server server = Server.shared();
        JsonNode millions = server.call("/solve", request("equational", AC, "A*B*C*D*E*F = U*V*W*X*Y*Z", 100_000));
        assertThat(millions.path("solutions").size()).isGreaterThan(1_000);
        assertThat(List.of(
                        millions.path("complete").asBoolean(),
                        millions.path("truncated").asBoolean()))
                .containsExactly(false, true);

        JsonNode loop = server.call("/solve", request("paramodulation", "rule f(x) -> f(s(x))", "f(y) = a", 50));
        assertThat(loop.path("outcome").asString()).isEqualTo("unknown");
        assertThat(loop.path("notes").toString()).contains("loop");

        assertThat(Server.refusal(
                                server.post("/solve", request("equational", "theory * : assoc idem", "X*a = a", 1)),
                                422)
                        .path("detail")
                        .asString())
                .contains("assoc idem");
        String deep = "f(".repeat(1_500) + "X" + ")".repeat(1_500);
        assertThat(Server.refusal(server.post("/solve", request("equational", AC, deep + " = Y", 1)), 422)
                        .path("field")
                        .asString())
                .isEqualTo("problem");
    }

    @Test
    void costlySearchesQueueApartAndNeverHoldUpACheck() {
        try (Server server = new Server(Map.of("TUTOR_LIMITS_SEARCHES", "1", "TUTOR_LIMITS_SEARCHQUEUE", "0"))) {
            Map<String, Object> endless =
                    request("narrowing", "rule 0 + y -> y\nrule s(x) + y -> s(x + y)", "s(x) = x + 0", 1);
            ExecutorService clients = Executors.newCachedThreadPool();
            List<CompletableFuture<HttpResponse<String>>> searches = Stream.generate(
                            () -> CompletableFuture.supplyAsync(() -> server.post("/solve", endless), clients))
                    .limit(6)
                    .toList();
            HttpResponse<?> first =
                    (HttpResponse<?>) CompletableFuture.anyOf(searches.toArray(CompletableFuture[]::new))
                            .join();
            assertThat(first.statusCode()).isEqualTo(429);
            assertThat(first.headers().firstValue("Retry-After")).isPresent();

            Map<String, Object> check = Map.of(
                    "method",
                    "equational",
                    "context",
                    AC,
                    "problem",
                    "X*Y = a*b",
                    "answer",
                    "X = a, Y = b or X = b, Y = a");
            assertThat(server.call("/check", check).path("verdict").asString()).isEqualTo("correct");
            assertThat(searches.stream().map(search -> search.join().statusCode()))
                    .containsOnly(200, 429);
            clients.shutdown();
        }
    }

    @Test
    void pickingALeafShowsItsPathAndTheAddressKeepsIt() {
        open(address("/", "equational", "theory * : comm", "f(X * a, Y * Z) = f(b * Y, W * a)"));
        expect(page.locator("[data-ending]")).hasText("unifier 1");
        page.locator(".tree a:has(.failed)").first().click();
        expect(page.locator("[data-ending]")).hasText("fails");
        expect(page.locator("tr[data-row]:visible .rule")).hasText(new String[] {"decompose", "decompose", "conflict"});
        page.keyboard().press("ArrowRight");
        expect(page.locator("tr[data-row]:visible")).hasCount(1);
        page.reload();
        expect(page.locator("[data-ending]")).hasText("fails");
        assertAccessible();
        page.locator(".tree summary").first().click();
        expect(page.locator(".tree a:visible")).hasCount(0);
    }

    @Test
    void offersMoreSolutionsWithoutJavaScriptToo() {
        open(address("/", "equational", AC, "X*Y*Z = U*V*W"), window(360).setJavaScriptEnabled(false));
        expect(page.locator(".solutions li")).hasCount(50);
        press(page.locator(".outcome"), "Find more");
        expect(page.locator(".solutions li")).hasCount(200);
        page.locator(".solutions a").nth(2).click();
        expect(page.locator("[data-ending]")).hasText("unifier 3");
    }

    @Test
    void aStudentBacksOutOfADeadEnd() {
        open(address("/derive", "equational", "theory * : comm", "X * a = Y * b"), window(360));
        press(page.locator(".next-row"), "decompose 1");
        page.locator(".picks input").last().check();
        press(page.locator(".next-row"), "conflict");
        expect(page.locator(".feedback")).containsText("another choice may not");
        assertAccessible();
    }

    @Test
    void aProblemOutsideThePatternsGoesToHuetInOneClick() {
        open(address("/", "pattern", "", "like(j, m) = R(j)"), window(360));
        expect(page.locator(".excerpt mark")).hasText("R");
        press(page.locator(".unreadable"), "Huet");
        expect(page.locator(".solutions .formula"))
                .hasText(new String[] {"[R ↦ λx. like(j, m)]", "[R ↦ λx. like(x, m)]"});
        assertAccessible();
    }
}
