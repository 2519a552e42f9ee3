package org.unitutor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A running tutor on a free loopback port. Its settings have the names of environment variables. */
public abstract class Server implements AutoCloseable {
    public static final JsonMapper JSON = new JsonMapper();

    public static final Map<String, String> ADMINISTRATOR =
            Map.of("TUTOR_ADMIN_USER", "admin", "TUTOR_ADMIN_PASSWORD", Person.PASSWORD);

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static Server shared;

    /** These settings, and those that make the administrator. */
    public static Map<String, String> administered(Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(ADMINISTRATOR);
        all.putAll(settings);
        return all;
    }

    /** One server with the default settings, for all tests that can share it. Where CI is set it is the packaged jar. */
    public static synchronized Server shared() {
        if (shared == null) {
            shared = Sample.isFull() ? new JarServer(ADMINISTRATOR) : InProcessServer.sharedInProcess();
        }
        return shared;
    }

    /** A server for one test. It is the packaged jar where CI is set, and otherwise runs in the test's own process. */
    public static Server start(Map<String, String> settings) {
        return Sample.isFull() ? new JarServer(settings) : InProcessServer.startOne(settings);
    }

    abstract int port();

    public abstract String log() throws IOException;

    @Override
    public abstract void close();

    public String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofMinutes(2));
    }

    public static HttpResponse<String> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    public HttpResponse<String> get(String path) {
        return send(request(path));
    }

    /** Posts to an API route. A string is sent as it is, and anything else as JSON. */
    public HttpResponse<String> post(String route, Object body) {
        return send(request("/api/v1" + route)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(
                        body instanceof String text ? text : JSON.writeValueAsString(body))));
    }

    /** The reply to a post that must succeed. */
    public JsonNode call(String route, Object body) {
        HttpResponse<String> response = post(route, body);
        assertThat(response.statusCode()).as(() -> response.body()).isEqualTo(200);
        return JSON.readTree(response.body());
    }

    /** The problem document of a response that must have this status. */
    public static JsonNode refusal(HttpResponse<String> response, int status) {
        assertThat(response.statusCode()).as(() -> response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        JsonNode document = JSON.readTree(response.body());
        assertThat(document.path("status").asInt()).isEqualTo(status);
        return document;
    }

    /** A new folder in the build's own output. */
    public static Path folder() throws IOException {
        return Files.createTempDirectory(
                Files.createDirectories(Path.of("target", "servers").toAbsolutePath()), "run");
    }
}
