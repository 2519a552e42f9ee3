package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.JarServer;
import org.unitutor.OnlyInCi;
import org.unitutor.Sample;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

/** Large inputs, on a server with a 256 MB heap. */
@ResourceLock(JarServer.SHARED)
class LimitsIT {
    private final Server server = JarServer.sharedJar();

    private static String join(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }

    private static String nested(int depth, String core) {
        return "f(".repeat(depth) + core + ")".repeat(depth);
    }

    static List<Arguments> large() {
        return Sample.of(
                2,
                List.of(
                        Arguments.of(
                                "doubling", join(60, i -> "X%d = f(X%d,X%d)".formatted(i + 1, i, i)), "triangular", 60),
                        Arguments.of("chain", join(20_000, i -> "X" + i + " = X" + (i + 1)), "solved", 20_000),
                        Arguments.of(
                                "growing chain",
                                join(20_000, i -> "X" + i + " = f(X" + (i + 1) + ")"),
                                "triangular",
                                20_000),
                        Arguments.of(
                                "list",
                                "[" + join(20_000, i -> "X" + i) + "] = [" + join(20_000, i -> "" + i) + "]",
                                "solved",
                                20_000),
                        Arguments.of(
                                "nesting", nested(1_900, "X") + " = " + nested(1_900, nested(90, "a")), "solved", 1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("large")
    void solvesAndChecks(String name, String problem, String form, int bindings) {
        JsonNode reply = server.call("/solve", Map.of("problem", problem));
        JsonNode solution = reply.at("/solutions/0");
        assertThat(reply.path("truncated").asBoolean()).as(name).isTrue();
        assertThat(reply.path("steps").toString().length()).isBetween(1_000, 4 << 20);
        assertThat(solution.path("form").asString()).isEqualTo(form);
        assertThat(solution.path("bindings")).hasSize(bindings);
        String answer = solution.path("bindings")
                .propertyStream()
                .map(binding -> binding.getKey() + " = " + binding.getValue().asString())
                .collect(Collectors.joining(", "));
        assertThat(verdict(problem, answer, true)).isEqualTo("correct");
        assertThat(verdict(problem, answer, false)).isEqualTo(form.equals("solved") ? "correct" : "not-solved-form");
        assertThat(verdict(problem, "[]", false)).isEqualTo("not-a-unifier");
        assertThat(form(problem).body()).contains("Most general unifier", "too long to show in full");
    }

    private String verdict(String problem, String answer, boolean chains) {
        return server.call("/check", Map.of("problem", problem, "answer", answer, "acceptChains", chains))
                .path("verdict")
                .asString();
    }

    private HttpResponse<String> form(String problem) {
        HttpResponse<String> response = Server.send(server.request("/")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("Accept", "text/html")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "problem=" + URLEncoder.encode(problem, StandardCharsets.UTF_8))));
        return response.headers().firstValue("Location").map(server::get).orElse(response);
    }

    @Test
    @OnlyInCi
    void takesTheDensestRequestsOfTheLargestSizeSideBySide() {
        assertThat(Stream.of("X=[" + "a,".repeat(1_000_000) + "a]", "X=" + "Y+".repeat(1_000_000) + "a")
                        .parallel()
                        .map(problem -> server.call("/solve", Map.of("problem", problem))
                                .path("outcome")
                                .asString()))
                .containsExactly("solved", "solved");
    }

    @Test
    void namesTheLimitThatIsPassed() {
        assertThat(detail("/solve", Map.of("problem", "X = " + nested(100_000, "a")), 422))
                .contains("2,000 deep");
        assertThat(detail("/solve", Map.of("problem", "X = [" + "_,".repeat(400_000) + "_]"), 422))
                .contains("300,000");
        assertThat(detail("/solve", Map.of("problem", "X = " + "a".repeat(3 << 20)), 413))
                .contains("2 MB");
        assertThat(detail("/check/batch", Map.of("items", Collections.nCopies(1_001, Map.of())), 413))
                .contains("1,000");
        assertThat(form("a".repeat(3 << 20)).body()).contains("<h1>", "2 MB");
    }

    private String detail(String route, Object body, int status) {
        return Server.refusal(server.post(route, body), status).path("detail").asString();
    }

    @ParameterizedTest
    @CsvSource({"100, 200", "3000000, 413"})
    void measuresABodyThatDoesNotStateItsLength(int length, int status) {
        byte[] body = ("{\"problem\": \"X = " + "a".repeat(length) + "\"}").getBytes(StandardCharsets.UTF_8);
        HttpResponse<String> response = Server.send(server.request("/api/v1/solve")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))));
        assertThat(response.statusCode()).isEqualTo(status);
    }

    @Test
    void limitsCanBeSet() {
        try (Server strict = Server.start(Map.of("TUTOR_RATE_LIMIT", "2", "TUTOR_LIMITS_TRACESTEPS", "1"))) {
            assertThat(strict.call("/solve", Map.of("problem", "X = a, Y = b")).path("steps"))
                    .hasSize(1);
            HttpResponse<String> refused = Stream.generate(() -> strict.get("/api/v1/methods"))
                    .limit(10)
                    .filter(response -> response.statusCode() != 200)
                    .findFirst()
                    .orElseThrow();
            assertThat(Server.refusal(refused, 429).path("detail").asString()).contains("2 requests a minute");
            assertThat(refused.headers().firstValueAsLong("Retry-After").orElseThrow())
                    .isPositive();
            assertThat(strict.get("/actuator/health").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void metricsAreServedOnlyWhenAskedFor() {
        assertThat(server.get("/actuator/prometheus").statusCode()).isEqualTo(404);
        try (Server watched = Server.start(Map.of("MANAGEMENT_ENDPOINTS_WEB_EXPOSURE_INCLUDE", "health,prometheus"))) {
            watched.call("/solve", Map.of("problem", "X = a"));
            await().untilAsserted(
                            () -> assertThat(watched.get("/actuator/prometheus").body())
                                    .contains(
                                            "http_server_requests_seconds_count",
                                            "uri=\"/api/v1/solve\"",
                                            "hikaricp_connections_pending",
                                            "disk_free_bytes",
                                            "jvm_memory_used_bytes"));
        }
    }
}
