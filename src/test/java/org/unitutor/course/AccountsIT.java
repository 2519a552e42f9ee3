package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.util.HtmlUtils;
import org.unitutor.Person;
import org.unitutor.Server;

class AccountsIT {
    private final Server server = Server.shared();
    private final Classroom room = new Classroom(server, Classroom.instructor(server), Classroom.one(""));

    @Test
    void guessingIsThrottledForThatAccountAlone() {
        Person student = room.student();
        assertThat(IntStream.range(0, 11)
                        .map(i -> Person.basic(server, student.username, "guess " + i)
                                .statusCode()))
                .startsWith(401, 401)
                .endsWith(401, 429);
        assertThat(student.post(
                                "/sign-in",
                                Map.of(
                                        "username",
                                        student.username.toUpperCase(Locale.ROOT),
                                        "password",
                                        Person.PASSWORD))
                        .statusCode())
                .isEqualTo(429);
        assertThat(Person.basic(server, room.student().username, Person.PASSWORD)
                        .statusCode())
                .isEqualTo(201);
    }

    @Test
    void aResetEndsOldSignInsAndTokens() {
        Person student = room.student().signIn();
        String link = room.teacher
                .call("POST", room.path + "/members/" + student.id() + "/password-link", null)
                .path("link")
                .asString();
        assertThat(new Person(server, null)
                        .post(URI.create(link).getPath(), Map.of("password", "another password"))
                        .statusCode())
                .isEqualTo(303);
        assertThat(student.send("GET", "/me", null).statusCode()).isEqualTo(401);
        assertThat(student.page("/account").statusCode()).isEqualTo(302);
        assertThat(Person.basic(server, student.username, "another password").statusCode())
                .isEqualTo(201);
    }

    @Test
    void aRosterCannotCaptureSomeoneElsesAccount() {
        Person stranger = new Classroom(server, Classroom.one("")).student();
        room.teacher.call("POST", room.path + "/roster", "username\nadmin\n" + stranger.username);
        for (Person target : List.of(stranger, new Person(server, "admin"))) {
            assertThat(room.teacher
                            .send("POST", room.path + "/members/" + target.id() + "/password-link", null)
                            .statusCode())
                    .isEqualTo(403);
        }
    }

    @Test
    void aTokenCanBeRevokedByItsOwnerOnly() {
        Person student = room.student();
        String token = "/tokens/" + student.get("/tokens").at("/0/id").asString();
        assertThat(room.teacher.send("DELETE", token, null).statusCode()).isEqualTo(404);
        student.call("DELETE", token, null);
        assertThat(student.send("GET", "/me", null).statusCode()).isEqualTo(401);
    }

    @Test
    void theLastAdministratorAndTheLastInstructorStay() {
        assertThat(new Person(server, "admin").send("DELETE", "/me", null).statusCode())
                .isEqualTo(409);
        assertThat(room.teacher
                        .send("DELETE", room.path + "/members/" + room.teacher.id(), null)
                        .statusCode())
                .isEqualTo(409);
    }

    @ParameterizedTest
    @CsvSource({
        "/account, /account",
        "/?problem={X}=[a|b], /?problem={X}=[a|b]",
        "'/\t/elsewhere.example', /courses",
        "/.//elsewhere.example, /courses",
        "//elsewhere.example, /courses",
        "https://elsewhere.example, /courses",
        "/\\elsewhere.example, /courses"
    })
    void signingInLeadsOnlyToThisSite(String next, String reached) {
        HttpResponse<String> reply = room.teacher.post(
                "/sign-in", Map.of("username", room.teacher.username, "password", Person.PASSWORD, "next", next));
        assertThat(reply.headers().firstValue("Location")).contains(reached);
    }

    @ParameterizedTest
    @CsvSource({"a, 10", "a, 9000", "%2C, 2000", "'(,)', 21000"})
    void signingInLeadsBackToAnAddressOfAnyLength(String piece, int times) {
        String address = "/account?next=own&text=" + piece.repeat(times);
        assertThat(signInAt(server, address, room.teacher.username).body()).contains(room.teacher.username);
    }

    @Test
    void signingInLeadsBackToAProblemInAClosedSolver() {
        try (Server closed = Server.start(Server.administered(Map.of("TUTOR_SOLVERACCESS", "signed-in")))) {
            for (int length : List.of(1, 9_000)) {
                assertThat(signInAt(closed, "/?problem=X%3D" + "a".repeat(length), "admin")
                                .body())
                        .contains("Most general unifier");
            }
        }
    }

    @Test
    void signingInDoesNotLeadToAnAddressThatNoRequestCanHave() {
        String next = "/account?" + "a".repeat(100_000);
        HttpResponse<String> reply = room.teacher.post(
                "/sign-in", Map.of("username", room.teacher.username, "password", Person.PASSWORD, "next", next));
        assertThat(reply.headers().firstValue("Location")).contains("/courses");
    }

    /** Visits an address while signed out, sends the form that comes up, and gives the page that this leads to. */
    private static HttpResponse<String> signInAt(Server server, String address, String username) {
        Person visitor = new Person(server, null);
        HttpResponse<String> first = visitor.page(address);
        HttpResponse<String> form =
                first.headers().firstValue("Location").map(visitor::page).orElse(first);
        assertThat(form.statusCode()).isEqualTo(200);
        Map<String, String> fields = new HashMap<>(Map.of("username", username, "password", Person.PASSWORD));
        Pattern.compile("name=\"(next|_csrf)\" value=\"([^\"]*)")
                .matcher(form.body())
                .results()
                .forEach(hidden -> fields.put(hidden.group(1), HtmlUtils.htmlUnescape(hidden.group(2))));
        assertThat(fields).containsKeys("next", "_csrf");
        assertThat(visitor.post("/sign-in", fields).headers().firstValue("Location"))
                .contains(address);
        return visitor.page(address);
    }
}
