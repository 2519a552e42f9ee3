package org.unitutor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.JarServer;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

@ResourceLock(JarServer.SHARED)
class ApiIT {
    private final Server server = JarServer.sharedJar();

    @Test
    void everyDocumentedExampleGivesItsDocumentedReply() {
        JsonNode api = Server.JSON.readTree(server.get("/v3/api-docs").body());
        List<String> routes = new ArrayList<>();
        api.path("paths").forEachEntry((path, route) -> {
            if (route.has("post")
                    && !route.get("post").has("security")
                    && route.at("/post/requestBody/content").has("application/json")) {
                routes.add(path);
                JsonNode reply =
                        server.call(path.substring("/api/v1".length()), example(api, route.at("/post/requestBody")));
                assertThat(reply).as(path).isEqualTo(example(api, route.at("/post/responses/200")));
                assertThat(route.at("/post/responses").propertyNames()).contains("400", "413", "422", "429");
            }
        });
        assertThat(routes).contains("/api/v1/solve", "/api/v1/check", "/api/v1/check/batch");
    }

    @Test
    void everyRequestBodyHasAnExample() {
        JsonNode api = Server.JSON.readTree(server.get("/v3/api-docs").body());
        assertThat(api.path("paths").findValues("requestBody"))
                .hasSizeGreaterThan(25)
                .allSatisfy(body -> assertThat(
                                body.at("/content/text~1plain/example").isString()
                                        || example(api, body).isObject())
                        .as(body.toString())
                        .isTrue());
    }

    private static JsonNode example(JsonNode api, JsonNode body) {
        return api.at(
                body.at("/content/application~1json/schema/$ref").asString().substring(1) + "/example");
    }

    @Test
    void anAlternativeIsReadyToSend() {
        JsonNode doubtful = server.call("/solve", Map.of("problem", "k(x, g(B)) and k(C, y)"));
        JsonNode settled = server.call("/solve", doubtful.at("/alternatives/0"));
        assertThat(settled.at("/solutions/0/bindings").toString()).isEqualTo("{\"y\":\"g(B)\",\"x\":\"C\"}");
        assertThat(settled.path("alternatives")).isEmpty();
        assertThat(settled.path("notes")).isEmpty();

        JsonNode refused = Server.refusal(server.post("/solve", Map.of("problem", "f(X = f(a)")), 422);
        assertThat(server.call("/solve", refused.at("/alternatives/0"))
                        .at("/solutions/0/bindings/X")
                        .asString())
                .isEqualTo("a");
    }

    @Test
    void aFileIsValidatedWithItsAlternatives() {
        JsonNode questions = server.call(
                        "/problem-sets/validate", Map.of("questions", List.of("T1 = f(X), T2 = f(a)", "f(X) = f(a)")))
                .path("questions");
        assertThat(questions.at("/0/alternatives/0/problem").asString()).isEqualTo("f(X) = f(a)");
        assertThat(questions.get(1).has("alternatives")).isFalse();
        JsonNode refused =
                Server.refusal(server.post("/problem-sets/validate", Map.of("questions", List.of("f(X = f(a)"))), 422);
        assertThat(refused.at("/errors/0/alternatives/0/problem").asString()).isEqualTo("f(X) = f(a)");
    }

    @Test
    void reportsAFailure() {
        JsonNode reply = server.call("/solve", Map.of("problem", "f(x) = f(x, y)", "trace", false));
        assertThat(reply.path("outcome").asString()).isEqualTo("unsolvable");
        assertThat(reply.at("/failure/kind").asString()).isEqualTo("arity");
        assertThat(reply.path("complete").asBoolean()).isTrue();
        assertThat(reply.path("solutions")).isEmpty();
        assertThat(reply.path("steps")).isEmpty();
    }

    @Test
    void listsMethodsWhoseExamplesCanBeSolved() {
        JsonNode lecture =
                Server.JSON.readTree(server.get("/api/v1/methods").body()).get(0);
        assertThat(lecture.path("id").asString()).isEqualTo("lecture");
        assertThat(lecture.path("rules")).hasSize(6);
        assertThat(lecture.path("examples"))
                .isNotEmpty()
                .allSatisfy(example ->
                        assertThat(server.call("/solve", example).path("steps")).isNotEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
            /solve │ {} │ “problem” is missing
            /solve │ {"problem": 5} │ “problem” must be a string
            /solve │ {"problem": "X=a", "trace": "no"} │ true or false
            /solve │ {"problem": "X=a", "limit": 0} │ from 1 to 100000
            /solve │ {"problem": "X=a", "limit": 1.5} │ whole number
            /solve │ {"problem": "X=a", "limit": 99999999999} │ “limit”
            /solve │ {"problem": "X=a", "method": "magic"} │ one of: lecture
            /solve │ {"problem": "X=a", "notation": "cobol"} │ auto, prolog, math, logic, types, lisp
            /solve?format=pdf │ {"problem": "X=a"} │ “format”
            /solve │ {"problem": │ not valid JSON
            /solve │ [] │ one JSON object
            /solve │ null │ one JSON object
            /check │ {"problem": "X=a"} │ “answer” is missing
            /check │ {"problem": "X=a", "answer": false} │ “answer” must be a string
            /check │ {"problem": "X=a", "answer": "no", "slash": "up"} │ var/term, term/var
            /check/batch │ {"items": 3} │ an array
            /derive │ {"problem": "X=a", "moves": [{"equation": "X=a"}]} │ “equation” and “rule”
            /derive │ {"problem": "X=a", "moves": [null]} │ “moves[0]” is missing
            /derive │ {"problem": "X=a", "moves": [{"equation": "X=a", "rule": "bind"}]} │ one of: delete
            /derive │ {"problem": "X=a", "moves": [{"p": [1], "s": {}}]} │ “moves[0].p” must be a string
            /generate │ {"seed": 1, "difficulty": 6} │ from 1 to 5
            /generate │ {"difficulty": 1} │ “seed” is missing
            /substitutions/apply │ {"term": "X"} │ “substitution” is missing
            """)
    void explainsABadRequest(String route, String body, String detail) {
        assertThat(Server.refusal(server.post(route, body), 400).path("detail").asString())
                .contains(detail);
    }

    @Test
    void takesBackWhatItGave() {
        String problem = "f(X, (a, Y)) = f(g(Y), Z)";
        JsonNode solved = server.call("/solve", Map.of("problem", problem));
        JsonNode second = solved.at("/steps/1");
        Map<String, Object> move = Map.of("p", second.path("p"), "s", solved.at("/steps/0/s"));
        assertThat(server.call("/derive", Map.of("problem", problem, "moves", List.of(move)))
                        .at("/next/equation"))
                .isEqualTo(second.path("equation"));
        assertThat(server.call("/check", Map.of("problem", problem, "answer", solved.at("/solutions/0/bindings")))
                        .path("verdict")
                        .asString())
                .isEqualTo("correct");
    }

    @Test
    void placesTextThatCannotBeRead() {
        JsonNode error =
                Server.refusal(server.post("/check", Map.of("problem", "X = a", "answer", "X = a,\nY = f(b")), 422);
        assertThat(error.path("field").asString() + error.path("line") + ":" + error.path("column"))
                .isEqualTo("answer2:6");
    }

    @Test
    void aBadItemSpoilsNoOther() {
        JsonNode results = server.call("/check/batch", """
                {"items": [null, {"problem": 1}, 7, {"problem": "X=a", "answer": "\\ud800"}, {"problem": "X=a", "answer": "a/X"}]}""").path("results");
        assertThat(results)
                .extracting(result -> result.at("/error/status").asInt(200))
                .containsExactly(400, 400, 400, 422, 200);
        assertThat(results.get(4).path("correct").asBoolean()).isTrue();
    }

    @Test
    void wrongAddressesMethodsAndTypesGetProblemDocuments() {
        assertThat(Server.refusal(server.get("/api/v1/nothing"), 404)
                        .path("detail")
                        .asString())
                .contains("nothing at");
        assertThat(Server.refusal(server.get("/api/v1/solve"), 405)
                        .path("detail")
                        .asString())
                .contains("Allow");
        HttpRequest.Builder plain = server.request("/api/v1/solve").POST(HttpRequest.BodyPublishers.ofString("X = a"));
        assertThat(Server.refusal(Server.send(plain), 415).path("detail").asString())
                .contains("application/json");
    }

    @Test
    void allowsAnyOriginAndSetsNoCookie() {
        HttpResponse<String> preflight = Server.send(server.request("/api/v1/check")
                .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
                .header("Origin", "https://course.example")
                .header("Access-Control-Request-Method", "POST"));
        assertThat(preflight.statusCode()).isEqualTo(200);
        assertThat(List.of(preflight, server.post("/solve", "{}"), server.get("/api/v1/methods")))
                .allSatisfy(response -> {
                    assertThat(response.headers().firstValue("Access-Control-Allow-Origin"))
                            .contains("*");
                    assertThat(response.headers().firstValue("Set-Cookie")).isEmpty();
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/liveness", "/readiness"})
    void isHealthy(String probe) {
        assertThat(server.get("/actuator/health" + probe).body()).contains("\"status\":\"UP\"");
    }

    @Test
    void everyScriptAndStyleSheetOfThePageIsServed() {
        List<String> files = Pattern.compile("<(?:script|link)[^>]* (?:src|href)=\"([^\"]+)")
                .matcher(server.get("/").body())
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(files)
                .anyMatch(file -> file.contains("htmx"))
                .allSatisfy(file ->
                        assertThat(server.get(file).statusCode()).as(file).isEqualTo(200));
    }

    @Test
    void aShortReplyComesWholeWithItsLength() {
        for (HttpResponse<String> reply :
                List.of(server.post("/check", Map.of("problem", "X = a", "answer", "X = a")), server.get("/sign-in"))) {
            assertThat(reply.headers().firstValueAsLong("Content-Length"))
                    .hasValue(reply.body().getBytes(StandardCharsets.UTF_8).length);
        }
    }
}
