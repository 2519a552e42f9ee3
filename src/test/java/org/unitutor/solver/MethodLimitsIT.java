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
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unitutor.JarServer;
import org.unitutor.OnlyInCi;
import org.unitutor.Sample;
import org.unitutor.Server;
import org.unitutor.bench.Family;
import tools.jackson.databind.JsonNode;

/** Endless, deep and large problems under each method, on a server with a 256 MB heap. */
@ResourceLock(JarServer.SHARED)
class MethodLimitsIT {
    private static final String AC = "theory * : assoc comm";

    private final Server server = JarServer.sharedJar();

    private static Map<String, Object> request(String method, String context, String problem, int limit) {
        return Map.of("method", method, "context", context, "problem", problem, "limit", limit);
    }

    private JsonNode solve(String method, String context, String problem) {
        return server.call("/solve", Map.of("method", method, "context", context, "problem", problem));
    }

    @Test
    @OnlyInCi
    void hardProblemsGetHonestReplies() {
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
    @OnlyInCi
    void costlySearchesQueueApartAndNeverHoldUpACheck() {
        try (Server narrow = Server.start(Map.of("TUTOR_LIMITS_SEARCHES", "1", "TUTOR_LIMITS_SEARCHQUEUE", "0"))) {
            Map<String, Object> endless =
                    request("narrowing", "rule 0 + y -> y\nrule s(x) + y -> s(x + y)", "s(x) = x + 0", 1);
            ExecutorService clients = Executors.newCachedThreadPool();
            List<CompletableFuture<HttpResponse<String>>> searches = Stream.generate(
                            () -> CompletableFuture.supplyAsync(() -> narrow.post("/solve", endless), clients))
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
            assertThat(narrow.call("/check", check).path("verdict").asString()).isEqualTo("correct");
            assertThat(searches.stream().map(search -> search.join().statusCode()))
                    .containsOnly(200, 429);
            clients.shutdown();
        }
    }

    @Test
    void endlessAndDeepProgramsGetHonestReplies() {
        for (String program : Sample.of(
                1, List.of("p(X) :- p(X), p(X).", "p(X) :- p([a, b, c, d, _|X]). p(_).", "p(X) :- p(f(X, X))."))) {
            assertThat(solve("prolog", program, "p(Y)").path("outcome").asString())
                    .as(program)
                    .isEqualTo("unknown");
        }
        assertThat(solve("prolog", "", "X = " + "f(".repeat(395) + "a" + ")".repeat(395) + ", true".repeat(20_000))
                        .path("complete")
                        .asBoolean())
                .isTrue();
        assertThat(solve("types", "", "(".repeat(395) + "[" + "1, ".repeat(20_000) + "1]" + ")".repeat(395))
                        .at("/solutions/0/type")
                        .asString())
                .isEqualTo("[Int]");
        assertThat(solve("types", "", "let x = 1 in ".repeat(395) + "x")
                        .path("outcome")
                        .asString())
                .isEqualTo("solved");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prolog | f(            | )
            prolog | [a, - (       | )]
            types  | id (1 +       | )
            types  | [(1, head [   | ])]
            types  | \\x -> if     | ' then 1 else 2'
            types  | let y = (. (  | )) in y
            """)
    void codeOfAnyDepthIsSolvedOrRefused(String method, String before, String after) {
        for (int depth : List.of(130, 198, 398, 2_000)) {
            String code =
                    (method.equals("prolog") ? "X = " : "") + (before + " ").repeat(depth) + "1" + after.repeat(depth);
            HttpResponse<String> reply = server.post("/solve", Map.of("method", method, "problem", code));
            assertThat(reply.statusCode() == 200 || reply.body().contains("400"))
                    .as(depth + " " + reply.statusCode())
                    .isTrue();
        }
    }

    @Test
    void everyFirstOrderMethodEndsOnLargeProblemsWithLittleMemory() {
        for (String method :
                List.of("martelli-montanari", "robinson", "sub-unify", "union-find", "paterson-wegman", "rational")) {
            for (String problem : Sample.of(
                    1,
                    List.of(
                            Family.DOUBLING.problem(60),
                            Family.DOUBLING.problem(8_000),
                            Family.CHAIN.problem(20_000),
                            "[" + "a, ".repeat(20_000) + "X] = [" + "Y, ".repeat(20_000) + "b]"))) {
                assertThat(server.call("/solve", Map.of("problem", problem, "method", method))
                                .path("outcome")
                                .asString())
                        .as(method)
                        .isEqualTo("solved");
            }
        }
    }
}
