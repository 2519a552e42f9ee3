package org.unitutor.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.RSAKey;
import java.net.URI;
import java.net.http.HttpResponse;
import java.text.ParseException;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.Person;
import org.unitutor.lti.platform.Platform;

/** A launch, taken step by step by a browser that runs no script. */
final class Visit {
    final Person browser;
    final Map<String, Object> claims;
    final String state;
    /** Where the launch has led. */
    String path;

    private final StandIn platform;

    /** Gets as far as the platform's answer, whose claims can still be changed. */
    Visit(StandIn platform, String user, String hint) {
        this.platform = platform;
        browser = new Person(platform.tool, null);
        String address = browser.page("/lti/login?" + Platform.encoded(platform.login(user, hint)))
                .headers()
                .firstValue("Location")
                .orElseThrow();
        assertThat(address).startsWith(platform.url("/auth?"));
        Map<String, String> request = StandIn.fields(URI.create(address).getRawQuery());
        claims = platform.claims(request);
        state = request.get("state");
    }

    HttpResponse<String> send(Person by, RSAKey key) throws ParseException, JOSEException {
        return by.post("/lti/launch", Map.of("state", state, "id_token", platform.sign(claims, key)));
    }

    HttpResponse<String> send() throws ParseException, JOSEException {
        return send(browser, platform.key);
    }

    Visit arrive() throws ParseException, JOSEException {
        HttpResponse<String> reply = send();
        assertThat(reply.statusCode()).as(() -> reply.body()).isEqualTo(303);
        path = reply.headers().firstValue("Location").orElseThrow();
        return this;
    }

    String course() {
        return path.replaceFirst("/sets/.*", "");
    }

    void answer(String question, String answer) {
        assertThat(browser.post(path + "/questions/" + question, Map.of("answer", answer))
                        .statusCode())
                .isEqualTo(200);
    }

    /** A teacher opens assignment 1, which has no set yet, and gives it one of four questions, a to d. */
    static Visit setUp(StandIn platform) throws ParseException, JOSEException {
        Visit first = new Visit(platform, "teacher", "0");
        first.claims.remove("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint");
        new Person(platform.tool, "admin")
                .call(
                        "PUT",
                        first.arrive().path + "/problem-sets/week",
                        Stream.of("a", "b", "c", "d")
                                .map(id -> "{id: %s, problem: 'X = %s'}".formatted(id, id))
                                .collect(Collectors.joining(", ", "questions: [", "]")));
        return link(platform, "1");
    }

    static Visit link(StandIn platform, String assignment) throws ParseException, JOSEException {
        Visit second = new Visit(platform, "teacher", assignment);
        String ticket = Pattern.compile("name=\"ticket\" value=\"(\\w+)")
                .matcher(second.send().body())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        assertThat(second.browser
                        .post("/lti/pick", Map.of("ticket", ticket, "slug", "week"))
                        .body())
                .contains("now get this problem set");
        return new Visit(platform, "teacher", assignment).arrive();
    }
}
