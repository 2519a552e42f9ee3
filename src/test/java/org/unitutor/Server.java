package org.unitutor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The packaged jar, started from an empty folder with a 256 MB heap, on a free loopback port. By default it runs with the quick
 * compiler alone, so that it starts sooner. */
public final class Server implements AutoCloseable {
    public static final JsonMapper JSON = new JsonMapper();

    public static final Map<String, String> ADMINISTRATOR =
            Map.of("TUTOR_ADMIN_USER", "admin", "TUTOR_ADMIN_PASSWORD", Person.PASSWORD);

    private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+)");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static Server shared;

    private final Process process;
    private final String base;
    private final Path log;

    public Server(Map<String, String> environment) {
        this(environment, "-XX:TieredStopAtLevel=1");
    }

    public Server(Map<String, String> environment, String compiler) {
        try {
            Path folder = folder();
            log = folder.resolve("log");
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            ProcessBuilder command = new ProcessBuilder(
                            java, "-Xmx256m", compiler, "-jar", System.getProperty("tutor.jar"), "--server.port=0")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            command.environment().putAll(environment);
            process = command.start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            base = "http://127.0.0.1:" + port();
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** These settings, and those that make the administrator. */
    public static Map<String, String> administered(Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(ADMINISTRATOR);
        all.putAll(settings);
        return all;
    }

    /** One server with the default settings, for all tests. */
    public static synchronized Server shared() {
        if (shared == null) {
            shared = new Server(ADMINISTRATOR);
        }
        return shared;
    }

    private String port() throws IOException, InterruptedException {
        for (int i = 0; i < 1_200 && !process.waitFor(100, TimeUnit.MILLISECONDS); i++) {
            String output = Files.readString(log, StandardCharsets.ISO_8859_1);
            Matcher started = STARTED.matcher(output);
            if (started.find() && output.contains("Started TutorApplication")) {
                return started.group(1);
            }
        }
        throw new IllegalStateException(
                "The server did not start:\n" + Files.readString(log, StandardCharsets.ISO_8859_1));
    }

    public long pid() {
        return process.pid();
    }

    public String url(String path) {
        return base + path;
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

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    public String log() throws IOException {
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }

    /** A new folder in the build's own output. */
    public static Path folder() throws IOException {
        return Files.createTempDirectory(
                Files.createDirectories(Path.of("target", "servers").toAbsolutePath()), "run");
    }
}
