package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.web.util.HtmlUtils;
import org.unitutor.Person;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

class RostersIT {
    private final Server server = Server.shared();
    private final Classroom room = new Classroom(server, Classroom.instructor(server), Classroom.one(""));
    private final Classroom other = new Classroom(server, Classroom.instructor(server), Classroom.one(""));
    private final String claimed = Person.newName();
    private final String fresh = Person.newName();

    private List<String> usernames() {
        return room.teacher.get(room.path + "/members").findValuesAsString("username");
    }

    private static String field(String page, String name) {
        return HtmlUtils.htmlUnescape(Pattern.compile("name=\"" + name + "\" value=\"([^\"]*)")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @Test
    void theReplySaysWhoMadeEachAccountThatExisted() {
        assertThat(other.teacher
                        .call("POST", other.path + "/roster", "username\n" + claimed)
                        .required("warnings"))
                .isEmpty();
        String self = other.student().username;
        String roster = String.join(
                "\n",
                "username",
                claimed.toUpperCase(Locale.ROOT),
                self,
                other.teacher.username,
                room.student().username,
                fresh);
        JsonNode reply = room.teacher.call("POST", room.path + "/roster", roster);
        assertThat(reply.path("warnings").valueStream().map(JsonNode::asString))
                .satisfiesExactly(
                        warning -> assertThat(warning).contains(claimed, "made by " + other.teacher.username),
                        warning -> assertThat(warning).contains(self, "Its owner made it"),
                        warning -> assertThat(warning).contains(other.teacher.username, "made by admin"));
        assertThat(List.of(reply.path("enrolled").asInt(), reply.path("already").asInt()))
                .containsExactly(4, 1);
        assertThat(usernames()).contains(claimed, self, fresh);
        assertThat(room.teacher.call("POST", room.path + "/roster", roster).required("warnings"))
                .isEmpty();
    }

    @Test
    void thePageAsksAboutEachExistingAccountAndKeepsTheRoster() {
        other.teacher.call("POST", other.path + "/roster", "username\n" + claimed);
        Person wanted = other.student();
        String address = room.path + "/people/roster";
        String question = room.teacher
                .signIn()
                .post(
                        address,
                        Map.of(
                                "text",
                                "username,name\n%s,A\n%s,B\n%s,\"<C>, \"\"D\"\"\""
                                        .formatted(claimed, wanted.username, fresh)))
                .body();
        assertThat(question).contains(claimed, wanted.username, "made by " + other.teacher.username);
        assertThat(usernames()).containsExactly(room.teacher.username);

        String text = field(question, "text");
        assertThat(room.teacher
                        .post(address, Map.of("text", text, "back", "true"))
                        .body())
                .contains(fresh + ",&quot;&lt;C&gt;");
        assertThat(room.teacher
                        .post(address, Map.of("text", text, "asked", wanted.id(), "enrol", wanted.id()))
                        .body())
                .as("an account that was not asked about")
                .contains("Are these your students?");
        assertThat(room.teacher
                        .post(address, Map.of("text", text, "asked", field(question, "asked"), "enrol", wanted.id()))
                        .body())
                .contains(
                        "Newly enrolled: 2. In the course already: 0.",
                        "Left out: " + claimed,
                        "&lt;C&gt;, &quot;D&quot;",
                        "/password/");
        assertThat(usernames()).containsExactlyInAnyOrder(room.teacher.username, wanted.username, fresh);
    }

    @Test
    void theLinksOnAPageCanBeDownloadedInTheirOwnCourse() {
        String page = room.teacher
                .signIn()
                .post(
                        room.path + "/people/roster",
                        Map.of("text", "username,name\n%s,=1+1\n%s,B".formatted(fresh, claimed)))
                .body();
        Map<String, String> form = Map.of("codes", field(page, "codes"));
        HttpResponse<String> file = room.teacher.post(room.path + "/people/password-links.csv", form);
        assertThat(file.headers().firstValue("Content-Disposition").orElseThrow())
                .contains("attachment", "password-links.csv");
        assertThat(file.headers().firstValue("Cache-Control")).contains("no-store");
        List<String> lines = file.body().lines().toList();
        assertThat(lines).hasSize(3).startsWith("\uFEFFusername,name,email,link");
        assertThat(lines.get(1)).startsWith(fresh + ",'=1+1,,http");
        assertThat(page).contains(lines.get(1).replaceFirst(".*,", ""));
        assertThat(other.teacher
                        .signIn()
                        .post(other.path + "/people/password-links.csv", form)
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void theApiGivesTheLinksAsAFileAndMakesLostOnesAgain() {
        String known = other.student().username;
        String roster = "username\n" + fresh + "\n" + known;
        Server.refusal(room.teacher.send("POST", room.path + "/roster?format=xls", roster), 400);
        List<String> lines = room.teacher
                .send("POST", room.path + "/roster?format=csv", roster)
                .body()
                .lines()
                .toList();
        assertThat(lines.get(2)).contains(known, "existed before this roster");
        String first = lines.get(1).replaceFirst(".*(/password/\\w+).*", "$1");
        assertThat(server.get(first).statusCode()).isEqualTo(200);

        room.student();
        assertThat(room.teacher
                        .call("POST", room.path + "/password-links", null)
                        .findValuesAsString("username"))
                .containsExactly(fresh);
        assertThat(server.get(first).statusCode()).isEqualTo(404);
        assertThat(room.teacher
                        .send("POST", room.path + "/password-links", null, "Accept", "text/csv")
                        .body())
                .contains(fresh, "/password/");
    }
}
