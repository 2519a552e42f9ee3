package org.unitutor.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.unitutor.InProcessServer;
import org.unitutor.Person;
import org.unitutor.Server;

/** What a platform and its people meet when a set is unpublished, or uploaded with a date in the past. */
class UnpublishedSetIT {
    @Test
    void aLinkAndItsWaitingScoresOutlastTheTimeWithoutTheSet() throws Exception {
        try (StandIn platform = new StandIn(Profile.CANVAS, InProcessServer.sharedInProcess())) {
            Visit teacher = Visit.setUp(platform);
            Person admin = new Person(platform.tool, "admin");
            String set = teacher.course() + "/problem-sets/week";
            platform.column("1").published = false;
            new Visit(platform, "student", "1").arrive().answer("a", "X = a");
            admin.call("POST", set + "/unpublish", null);
            assertThat(new Visit(platform, "student", "1").send().body()).contains("not published at the moment");
            assertThat(new Visit(platform, "teacher", "1").arrive().path).isEqualTo(teacher.course());
            platform.column("1").published = true;
            admin.call("PUT", set, admin.send("GET", set + "/file", null).body());
            ScoresIT.eventually(() -> assertThat(platform.column("1").grades).isEqualTo(Map.of("student", 0.25)));
            assertThat(new Visit(platform, "student", "1").arrive().path).isEqualTo(teacher.path);
        }
    }

    @Test
    void thePickerPublishesAClosedSetOnlyOnceThatIsConfirmed() throws Exception {
        try (StandIn platform = new StandIn(Profile.CANVAS, InProcessServer.sharedInProcess())) {
            Visit teacher = Visit.setUp(platform);
            String ticket = new Visit(platform, "teacher", "2")
                    .send()
                    .body()
                    .replaceFirst("(?s).*?name=\"ticket\" value=\"(\\w+).*", "$1");
            String form = """
                    --part
                    Content-Disposition: form-data; name="ticket"

                    %s
                    --part
                    Content-Disposition: form-data; name="file"; filename="old.json"

                    {"due": "2020-01-01", "questions": ["X = a"]}
                    --part--
                    """.formatted(ticket).replace("\n", "\r\n");
            assertThat(Server.send(platform.tool
                                    .request("/lti/pick")
                                    .header("Content-Type", "multipart/form-data; boundary=part")
                                    .POST(HttpRequest.BodyPublishers.ofString(form)))
                            .body())
                    .contains("already closed", "name=\"confirmed\" value=\"old\"");
            Person admin = new Person(platform.tool, "admin");
            Server.refusal(admin.send("GET", teacher.course() + "/problem-sets/old", null), 404);
            teacher.browser.post("/lti/pick", Map.of("ticket", ticket, "confirmed", "old"));
            assertThat(new Visit(platform, "student", "2").arrive().path).endsWith("/sets/old");
        }
    }
}
