package org.unitutor;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.web.Pages;
import tools.jackson.databind.JsonNode;

/** Someone who uses a running server: by token on the API, and with cookies on the pages. */
public final class Person {
    public static final String PASSWORD = "a long password";

    public final String username;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private Server server;
    private String token;

    /** With a null username, someone who is not signed in. */
    public Person(Server server, String username) {
        this.server = server;
        this.username = username;
        if (username != null) {
            token = Server.JSON
                    .readTree(basic(server, username, PASSWORD).body())
                    .path("token")
                    .asString();
            assertThat(token).isNotEmpty();
        }
    }

    public static HttpResponse<String> basic(Server server, String username, String password) {
        String pair = Base64.getEncoder().encodeToString((username + ":" + password).getBytes(StandardCharsets.UTF_8));
        return Server.send(server.request("/api/v1/tokens")
                .header("Authorization", "Basic " + pair)
                .POST(HttpRequest.BodyPublishers.noBody()));
    }

    public static String newName() {
        return "u" + UUID.randomUUID().toString().substring(0, 13);
    }

    /** Goes on with the same token and cookies at another server, which has the same data. */
    public Person at(Server other) {
        server = other;
        return this;
    }

    /** A string is sent as it is, null as no body, and anything else as JSON. Headers come in pairs. */
    public HttpResponse<String> send(String method, String route, Object body, String... headers) {
        HttpRequest.Builder request = server.request("/api/v1" + route)
                .header("Content-Type", body instanceof String ? "text/plain" : "application/json");
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        return Server.send(request.method(
                method,
                HttpRequest.BodyPublishers.ofString(
                        body == null
                                ? ""
                                : body instanceof String text ? text : Server.JSON.writeValueAsString(body))));
    }

    /** The reply to a request that must succeed. */
    public JsonNode call(String method, String route, Object body, String... headers) {
        HttpResponse<String> response = send(method, route, body, headers);
        assertThat(response.statusCode())
                .as(() -> method + " " + route + " " + response.body())
                .isBetween(200, 204);
        return Server.JSON.readTree(response.body());
    }

    public JsonNode get(String route) {
        return call("GET", route, null);
    }

    public String token() {
        return token;
    }

    public String id() {
        return get("/me").path("id").asString();
    }

    public Person signIn() {
        assertThat(post("/sign-in", Map.of("username", username, "password", PASSWORD))
                        .statusCode())
                .isEqualTo(303);
        return this;
    }

    public HttpResponse<String> page(String path) {
        return browse(server.request(path), HttpResponse.BodyHandlers.ofString());
    }

    public void download(String path, Path file) {
        assertThat(browse(server.request(path), HttpResponse.BodyHandlers.ofFile(file))
                        .statusCode())
                .isEqualTo(200);
    }

    /** Sends a form, with a CSRF token unless the fields have one. */
    public HttpResponse<String> post(String path, Map<String, String> fields) {
        return post(path, List.copyOf(fields.entrySet()));
    }

    /** The same, for a form in which a name can come more than once. */
    public HttpResponse<String> post(String path, List<Map.Entry<String, String>> fields) {
        Matcher csrf = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"")
                .matcher(page("/sign-in").body());
        assertThat(csrf.find()).isTrue();
        // Of two tokens, the server reads the first.
        String body = Stream.concat(fields.stream(), Stream.of(Map.entry("_csrf", csrf.group(1))))
                .map(field -> field.getKey() + "=" + Pages.encode(field.getValue()))
                .collect(Collectors.joining("&"));
        return browse(
                server.request(path)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(body)),
                HttpResponse.BodyHandlers.ofString());
    }

    private <T> HttpResponse<T> browse(HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
        return http.sendAsync(request.header("Accept", "text/html").build(), handler)
                .join();
    }
}
