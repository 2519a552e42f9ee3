package org.unitutor.lti.scores;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;
import org.unitutor.engine.display.Message;
import org.unitutor.lti.platform.Platform;
import org.unitutor.lti.platform.ToolKeys;
import org.unitutor.render.Typesetter;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The client of a platform's grade service. */
@Service
class GradeServiceClient {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** One student's standing on one set. It is {@code complete} when every question has been tried. With nothing {@code given}, it clears the grade. */
    record Score(@Nullable Double given, double maximum, boolean complete, boolean unmarked) {}

    private record AccessToken(String value, Instant renewal) {}

    private final Map<Platform, AccessToken> tokens = new ConcurrentHashMap<>();
    private final SingletonSupplier<HttpClient> http = SingletonSupplier.of(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build());
    private final ToolKeys keys;
    private final JsonMapper json;
    private final Typesetter typeset;

    GradeServiceClient(ToolKeys keys, JsonMapper json, Typesetter typeset) {
        this.typeset = typeset;
        this.keys = keys;
        this.json = json;
    }

    void send(Platform platform, String lineItem, String user, Score score, Instant stamp) throws DeliveryException {
        String body = json.writeValueAsString(message(user, score, stamp));
        HttpResponse<String> reply = post(
                HttpRequest.newBuilder(URI.create(lineItem.replaceFirst("/?(?=[?#]|$)", "/scores")))
                        .header(HttpHeaders.AUTHORIZATION, "Bearer " + token(platform)),
                "application/vnd.ims.lis.v1.score+json",
                body);
        if (reply.statusCode() == HttpStatus.UNAUTHORIZED.value()) {
            tokens.remove(platform);
        }
        if (reply.statusCode() / 100 != 2) {
            throw DeliveryException.of(reply, false);
        }
    }

    /** Moodle counts only what is fully graded, and Canvas would take each score for a new submission. */
    private Map<String, Object> message(String user, Score score, Instant stamp) {
        Map<String, Object> message = new HashMap<>(Map.of(
                "userId",
                user,
                "timestamp",
                TIMESTAMP.format(stamp),
                "https://canvas.instructure.com/lti/submission",
                Map.of("new_submission", false)));
        if (score.given == null) {
            message.putAll(Map.of("activityProgress", "Initialized", "gradingProgress", "NotReady"));
        } else {
            message.putAll(Map.of(
                    "scoreGiven",
                    score.given,
                    "scoreMaximum",
                    score.maximum,
                    "activityProgress",
                    score.complete ? "Completed" : "Submitted",
                    "gradingProgress",
                    "FullyGraded"));
            if (score.unmarked) {
                message.put("comment", typeset.text(Message.of("delivery.unmarked-comment")));
            }
        }
        return message;
    }

    private String token(Platform platform) throws DeliveryException {
        AccessToken known = tokens.get(platform);
        if (known != null && known.renewal.isAfter(Instant.now())) {
            return known.value;
        }
        String assertion = keys.sign(
                platform,
                platform.audience().isEmpty() ? platform.tokenUrl() : platform.audience(),
                Map.of("sub", platform.clientId()));
        HttpResponse<String> reply = post(
                HttpRequest.newBuilder(URI.create(platform.tokenUrl())),
                MediaType.APPLICATION_FORM_URLENCODED_VALUE,
                Platform.encoded(Map.of(
                        "grant_type",
                        "client_credentials",
                        "client_assertion_type",
                        "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                        "client_assertion",
                        assertion,
                        "scope",
                        Platform.SCORE_SCOPE)));
        JsonNode granted = parsed(reply.body());
        String value = granted.path("access_token").stringValue("");
        if (reply.statusCode() / 100 != 2 || !value.matches("[!-~]+")) {
            throw DeliveryException.of(reply, true);
        }
        tokens.put(
                platform,
                new AccessToken(
                        value,
                        Instant.now().plusSeconds(granted.path("expires_in").asInt(60) / 2)));
        return value;
    }

    private JsonNode parsed(String body) {
        try {
            return json.readTree(body);
        } catch (JacksonException notJson) {
            return json.missingNode();
        }
    }

    /** The time limit covers the body too, so that a delivery ends within its lease. */
    private HttpResponse<String> post(HttpRequest.Builder request, String type, String body) throws DeliveryException {
        HttpRequest whole = request.header(HttpHeaders.CONTENT_TYPE, type)
                .header(HttpHeaders.USER_AGENT, Platform.USER_AGENT)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        CompletableFuture<HttpResponse<String>> reply =
                http.obtain().sendAsync(whole, HttpResponse.BodyHandlers.ofString());
        try {
            return reply.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException failure) {
            reply.cancel(true);
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new DeliveryException(
                    DeliveryException.RetryPolicy.PLATFORM,
                    Message.of(
                            "delivery.unreachable",
                            whole.uri().getAuthority(),
                            requireNonNullElse(failure.getCause(), failure)
                                    .getClass()
                                    .getSimpleName()),
                    Duration.ZERO);
        }
    }
}
