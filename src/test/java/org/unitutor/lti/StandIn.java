package org.unitutor.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;
import org.unitutor.Person;
import org.unitutor.Sample;
import org.unitutor.Server;
import org.unitutor.web.Pages;
import tools.jackson.databind.JsonNode;

/**
 * A learning platform on loopback, written from the LTI 1.3 specifications. It has one course. A user whose name starts
 * with "teacher" teaches it. Closing it fails the test if the tool has broken the protocol.
 */
final class StandIn implements AutoCloseable {
    static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
    /** The message hint that asks for deep linking. Any other names an assignment. */
    static final String PICK = "pick & link";

    static final String DEEP = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";

    /** A key takes a second to make, so the small sample gives this one to every stand-in. */
    private static final RSAKey COMMON_KEY = newKey();

    private record Reply(int status, String body) {}

    final String client = Person.newName();
    final String issuer;
    /** Of its registration. */
    final String id;
    /** What deep linking has given, by assignment. They are numbered from 1. */
    final Map<String, JsonNode> items = new ConcurrentHashMap<>();

    final AtomicInteger throttled = new AtomicInteger();
    volatile int retryAfterSeconds = 1;
    /** An assignment whose scores meet a gateway that has timed out. */
    volatile String broken = "";

    volatile Server tool;
    volatile RSAKey key = Sample.isFull() ? newKey() : COMMON_KEY;

    private final Profile profile;
    private final int port;
    private final Map<String, Column> columns = new ConcurrentHashMap<>();
    private final Set<String> assertions = ConcurrentHashMap.newKeySet();
    private final List<Throwable> breaches = new CopyOnWriteArrayList<>();
    private volatile String accessToken = Person.newName();
    private HttpServer http;

    StandIn(Profile profile, Server tool) throws IOException {
        this.profile = profile;
        this.tool = tool;
        port = listen(0);
        // Hosted Canvas sites share an issuer, which is only a name.
        issuer = profile == Profile.CANVAS ? "https://canvas.example" : url("");
        id = new Person(tool, "admin")
                .call("POST", "/platforms", registration())
                .required("id")
                .asString();
    }

    Map<String, String> registration() {
        return Map.of(
                "title",
                "The stand-in",
                "issuer",
                issuer,
                "clientId",
                client,
                "deployments",
                "0, 1:a",
                "authUrl",
                url("/auth"),
                "tokenUrl",
                url("/token"),
                "keysUrl",
                url("/keys"));
    }

    /** To a browser, localhost is another site than the tool's 127.0.0.1. */
    String url(String path) {
        return "http://localhost:" + port + path;
    }

    String page(String user, String hint) {
        return url("/course?user=" + user + "&hint=" + Pages.encode(hint));
    }

    Column column(String assignment) {
        return columns.computeIfAbsent(assignment, any -> new Column(profile));
    }

    void down() {
        http.stop(0);
    }

    /** It has forgotten the tokens that it gave. */
    void up() throws IOException {
        accessToken = Person.newName();
        listen(port);
    }

    @Override
    public void close() {
        down();
        assertThat(breaches).isEmpty();
    }

    private int listen(int wanted) throws IOException {
        http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), wanted), 0);
        http.createContext("/", exchange -> {
            Reply reply;
            try {
                reply = reply(exchange, new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            } catch (AssertionError | RuntimeException | ParseException | JOSEException breach) {
                breaches.add(breach);
                reply = new Reply(400, "{}");
            }
            byte[] body = reply.body.getBytes(UTF_8);
            exchange.getResponseHeaders()
                    .add("Content-Type", reply.body.startsWith("{") ? "application/json" : "text/html; charset=utf-8");
            if (reply.status == 429) {
                exchange.getResponseHeaders().add("Retry-After", Integer.toString(retryAfterSeconds));
            }
            exchange.sendResponseHeaders(reply.status, body.length);
            try (exchange) {
                exchange.getResponseBody().write(body);
            }
        });
        http.start();
        return http.getAddress().getPort();
    }

    private Reply reply(HttpExchange exchange, String body) throws ParseException, JOSEException {
        assertThat(exchange.getRequestHeaders().getFirst("User-Agent")).isNotBlank();
        Map<String, String> query = fields(exchange.getRequestURI().getRawQuery());
        return switch (exchange.getRequestURI().getPath()) {
            case "/favicon.ico" -> new Reply(200, "{}");
            case "/keys" -> new Reply(200, new JWKSet(key).toString());
            case "/course" ->
                posting(
                        "<iframe name=tool title=Tool width=100% height=700></iframe>",
                        "tool", tool.url("/lti/login"), login(query.get("user"), query.get("hint")));
            case "/auth" ->
                posting(
                        "",
                        "_self",
                        query.get("redirect_uri"),
                        Map.of("state", query.get("state"), "id_token", sign(claims(query), key)));
            case "/return" -> linked(fields(body).get("JWT"));
            case "/token" -> token(fields(body));
            default -> score(exchange, body);
        };
    }

    Map<String, String> login(String user, String hint) {
        return Map.of(
                "iss",
                issuer,
                "client_id",
                client,
                "lti_deployment_id",
                "1:a",
                "login_hint",
                user,
                "lti_message_hint",
                hint,
                "target_link_uri",
                tool.url("/lti/launch"));
    }

    /** What the platform says in answer to this authentication request. */
    Map<String, Object> claims(Map<String, String> request) {
        assertThat(request)
                .containsAllEntriesOf(Map.of(
                        "scope",
                        "openid",
                        "response_type",
                        "id_token",
                        "response_mode",
                        "form_post",
                        "prompt",
                        "none",
                        "client_id",
                        client,
                        "redirect_uri",
                        tool.url("/lti/launch")));
        return LaunchClaims.of(this, profile, request);
    }

    private Reply linked(String token) throws ParseException, JOSEException {
        JsonNode claims = verified(token, issuer);
        assertThat(Stream.of(LTI + "message_type", LTI + "version", LTI + "deployment_id", DEEP + "data")
                        .map(name -> claims.path(name).asString()))
                .containsExactly("LtiDeepLinkingResponse", "1.3.0", "1:a", "to be echoed");
        JsonNode item = claims.path(DEEP + "content_items").required(0);
        assertThat(item.path("type").asString()).isEqualTo("ltiResourceLink");
        assertThat(item.at("/lineItem/scoreMaximum").asDouble()).isPositive();
        items.put(Integer.toString(items.size() + 1), item);
        return new Reply(200, "<h1>Linked</h1>");
    }

    private Reply token(Map<String, String> form) throws ParseException, JOSEException {
        assertThat(form)
                .containsAllEntriesOf(Map.of(
                        "grant_type",
                        "client_credentials",
                        "client_assertion_type",
                        "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                        "scope",
                        SCOPE));
        JsonNode claims = verified(form.get("client_assertion"), url("/token"));
        assertThat(claims.path("sub").asString()).isEqualTo(client);
        assertThat(assertions.add(claims.required("jti").asString())).isTrue();
        return new Reply(
                200,
                Server.JSON.writeValueAsString(
                        Map.of("access_token", accessToken, "token_type", "Bearer", "expires_in", 3600)));
    }

    private Reply score(HttpExchange exchange, String body) {
        String address = exchange.getRequestURI().toString();
        String assignment = address.replaceFirst(".*items/(\\w+)/.*", "$1");
        assertThat(address).isEqualTo(profile.scores.formatted(assignment));
        assertThat(exchange.getRequestHeaders().getFirst("Content-Type"))
                .isEqualTo("application/vnd.ims.lis.v1.score+json");
        if (!exchange.getRequestHeaders().getFirst("Authorization").equals("Bearer " + accessToken)) {
            return new Reply(401, "{}");
        }
        if (assignment.equals(broken)) {
            return new Reply(504, "{}");
        }
        int left = throttled.getAndUpdate(count -> Math.max(0, count - 1));
        return left > 0
                ? new Reply(left % 2 == 0 ? 429 : 403, "Rate Limit Exceeded")
                : new Reply(column(assignment).take(Server.JSON.readTree(body)), "<b>The stand-in has spoken</b>");
    }

    private JsonNode verified(String token, String audience) throws ParseException, JOSEException {
        SignedJWT signed = SignedJWT.parse(token);
        RSAKey published = JWKSet.parse(tool.get("/lti/jwks").body())
                .getKeyByKeyId(signed.getHeader().getKeyID())
                .toRSAKey();
        assertThat(published.isPrivate()).isFalse();
        assertThat(signed.verify(new RSASSAVerifier(published))).isTrue();
        assertThat(signed.getJWTClaimsSet().getIssuer()).isEqualTo(client);
        assertThat(signed.getJWTClaimsSet().getAudience()).containsExactly(audience);
        assertThat(signed.getJWTClaimsSet().getExpirationTime()).isInTheFuture();
        return Server.JSON.readTree(signed.getPayload().toString());
    }

    private static Reply posting(String before, String target, String action, Map<String, String> fields) {
        return new Reply(
                200,
                fields.entrySet().stream()
                        .map(field -> "<input type=hidden name=\"%s\" value=\"%s\">"
                                .formatted(field.getKey(), HtmlUtils.htmlEscape(field.getValue())))
                        .collect(Collectors.joining(
                                "",
                                "<!doctype html>%s<form method=post target=%s action=\"%s\">"
                                        .formatted(before, target, action),
                                "</form><script>document.forms[0].submit()</script>")));
    }

    static Map<String, String> fields(String encoded) {
        return Stream.ofNullable(encoded)
                .flatMap(all -> Stream.of(all.split("&", -1)))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    /** The header names the platform's own key, whichever key signs. */
    String sign(Map<String, Object> claims, RSAKey with) throws ParseException, JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(), JWTClaimsSet.parse(claims));
        token.sign(new RSASSASigner(with));
        return token.serialize();
    }

    static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).keyID(Person.newName()).generate();
        } catch (JOSEException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
