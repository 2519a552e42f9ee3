package org.unitutor.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.unitutor.InProcessServer;
import org.unitutor.JarServer;
import org.unitutor.OnlyInCi;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.SkippingClock;
import tools.jackson.databind.JsonNode;

class ScoresIT {
    /** Each try puts the clock forward, so that a server in this process does not wait for its retries. */
    static void eventually(Runnable check) {
        await().atMost(Duration.ofMinutes(2)).pollDelay(Duration.ZERO).untilAsserted(() -> {
            SkippingClock.skip(Duration.ofSeconds(1));
            check.run();
        });
    }

    private static JsonNode waiting(StandIn platform, Visit visit) {
        return new Person(platform.tool, "admin")
                .get(visit.course() + "/platform")
                .path("waiting");
    }

    private static String account(Person admin, Visit visit) {
        return admin.get(visit.course() + "/gradebook")
                .path("students")
                .valueStream()
                .filter(row -> row.path("name").asString().equals(visit.claims.get("name")))
                .findFirst()
                .orElseThrow()
                .path("id")
                .asString();
    }

    @ParameterizedTest
    @EnumSource
    void quickAnswersAndAnOverrideEndInTheNewestScore(Profile profile) throws Exception {
        try (StandIn platform = new StandIn(profile, InProcessServer.sharedInProcess())) {
            Visit teacher = Visit.setUp(platform);
            teacher.answer("a", "X = a");
            new Visit(platform, "idle", "1").arrive();
            Visit student = new Visit(platform, "student", "1").arrive();
            Column column = platform.column("1");
            student.answer("a", "X = a");
            eventually(() -> assertThat(column.grades).containsEntry("student", 0.25));
            student.answer("b", "X = b");
            student.answer("c", "X = c");
            eventually(() -> assertThat(column.grades).containsEntry("student", 0.75));

            Person admin = new Person(platform.tool, "admin");
            String account = account(admin, student);
            admin.call(
                    "PUT",
                    teacher.course() + "/problem-sets/week/questions/a/overrides/" + account,
                    Map.of("score", 0));
            eventually(() -> assertThat(column.grades).isEqualTo(Map.of("student", 0.5)));
            admin.call("PUT", teacher.course() + "/problem-sets/week", "questions: [{id: b, problem: 'X = b'}]");
            eventually(() -> assertThat(column.grades).isEqualTo(Map.of("student", 1.0)));
            assertThat(column.statuses).containsOnly(200);
            assertThat(column.furtherSubmissions).hasValue(0);
        }
    }

    @Test
    void theInstructorSeesWhyAScoreWasRefusedAndSendsItAgain() throws Exception {
        try (StandIn platform = new StandIn(Profile.CANVAS, InProcessServer.sharedInProcess())) {
            Visit teacher = Visit.setUp(platform);
            platform.column("1").published = false;
            platform.throttled.set(2);
            new Visit(platform, "student", "1").arrive().answer("a", "X = a");
            eventually(() -> assertThat(
                            teacher.browser.page(teacher.course() + "/platform").body())
                    .contains("The student", "may be unpublished", "422: &lt;b&gt;The stand-in"));
            assertThat(teacher.browser.page(teacher.course()).body()).contains("have not reached the platform: 1");

            platform.column("1").published = true;
            teacher.browser.post(teacher.course() + "/platform", Map.of());
            eventually(() -> assertThat(waiting(platform, teacher)).isEmpty());
            assertThat(platform.column("1").grades).isEqualTo(Map.of("student", 0.25));
        }
    }

    @Test
    void anExamsScoresWaitForItsCloseAndTakeSavedWorkAlong() throws Exception {
        try (StandIn platform = new StandIn(Profile.MOODLE, InProcessServer.sharedInProcess())) {
            Visit teacher = Visit.setUp(platform);
            Person admin = new Person(platform.tool, "admin");
            String exam = "exam: true\nquestions: [{id: a, problem: 'X = a'}, {id: b, problem: 'X = b'}]\ndue: ";
            admin.call("PUT", teacher.course() + "/problem-sets/week", exam + "2099-01-01");
            new Visit(platform, "student", "1").arrive().answer("a", "X = a");
            Visit typist = new Visit(platform, "typist", "1").arrive();
            typist.browser.post(typist.path + "/questions/b", Map.of("answer", "X = b", "autosave", "true"));
            long soon = SkippingClock.CLOCK.millis() + 300_000;
            eventually(
                    () -> assertThat(waiting(platform, teacher).at("/0/dueAt").asLong(0))
                            .isGreaterThan(soon));
            assertThat(platform.column("1").statuses).isEmpty();

            admin.call("PUT", teacher.course() + "/problem-sets/week", exam + "2020-01-01");
            eventually(() -> assertThat(platform.column("1").grades).isEqualTo(Map.of("student", 0.5, "typist", 0.5)));
        }
    }

    @Test
    void aScoreWaitsAsLongAsThePlatformAsks() throws Exception {
        try (StandIn platform = new StandIn(Profile.CANVAS, InProcessServer.sharedInProcess())) {
            Visit teacher = Visit.setUp(platform);
            platform.throttled.set(2);
            platform.retryAfterSeconds = 3_600;
            long inAnHour = SkippingClock.CLOCK.millis() + 3_600_000;
            new Visit(platform, "student", "1").arrive().answer("a", "X = a");
            eventually(
                    () -> assertThat(waiting(platform, teacher).at("/0/dueAt").asLong(0))
                            .isGreaterThan(inAnHour));
            assertThat(platform.throttled).hasValue(1);
        }
    }

    @Test
    @OnlyInCi
    void theNewestScoreOutlivesAnOutageARestartAndANewKey() throws Exception {
        Map<String, String> settings = new HashMap<>(Server.ADMINISTRATOR);
        settings.put("TUTOR_DATA_DIR", Server.folder().toString());
        try (JarServer first = new JarServer(settings);
                StandIn platform = new StandIn(Profile.MOODLE, first)) {
            Visit.setUp(platform);
            Visit student = new Visit(platform, "student", "1").arrive();
            platform.down();
            student.answer("a", "X = a");
            student.answer("b", "X = b");
            eventually(
                    () -> assertThat(waiting(platform, student).at("/0/error").asString(""))
                            .contains("could not be reached"));
            String before = first.get("/lti/jwks").body();
            Person admin = new Person(first, "admin");
            assertThat(admin.call("POST", "/tool-keys", null)).hasSize(2);
            assertThat(admin.call("DELETE", "/tool-keys/older", null)).hasSize(1);
            String after = first.get("/lti/jwks").body();
            first.kill();

            try (Server second = Server.start(settings)) {
                assertThat(Server.JSON.readTree(second.get("/lti/jwks").body()))
                        .isEqualTo(Server.JSON.readTree(after))
                        .isNotEqualTo(Server.JSON.readTree(before));
                platform.tool = second;
                platform.up();
                eventually(() -> assertThat(platform.column("1").grades).isEqualTo(Map.of("student", 0.5)));
                assertThat(platform.column("1").statuses).containsExactly(200);
            }
        }
    }

    @Test
    void noZeroStandsForUnmarkedWorkOrAnOverrideTakenBack() throws Exception {
        try (StandIn platform = new StandIn(Profile.MOODLE, InProcessServer.sharedInProcess())) {
            String set = Visit.setUp(platform).course() + "/problem-sets/week";
            Person admin = new Person(platform.tool, "admin");
            admin.call(
                    "PUT",
                    set,
                    "questions: [{id: a, problem: 'X = a'}, {id: why, kind: text, prompt: Why, model: So}]");
            new Visit(platform, "writer", "1").arrive().answer("why", "Because.");
            Visit idle = new Visit(platform, "idle", "1").arrive();
            String override = set + "/questions/a/overrides/" + account(admin, idle);
            admin.call("PUT", override, Map.of("score", 1));
            eventually(() -> assertThat(platform.column("1").grades).isEqualTo(Map.of("idle", 0.5)));
            admin.call("PUT", override, Map.of());
            eventually(() -> assertThat(waiting(platform, idle)).isEmpty());
            assertThat(platform.column("1").grades).isEmpty();
            assertThat(platform.column("1").statuses).containsExactly(200, 200);
        }
    }

    @Test
    void aNewTimeZoneAndAReturnToTheCourseSendTheScoreAgain() throws Exception {
        try (StandIn platform = new StandIn(Profile.CANVAS, InProcessServer.sharedInProcess())) {
            String course = Visit.setUp(platform).course();
            Person admin = new Person(platform.tool, "admin");
            String due = LocalDateTime.now(ZoneOffset.UTC)
                    .minusHours(2)
                    .truncatedTo(ChronoUnit.MINUTES)
                    .toString();
            admin.call(
                    "PUT",
                    course + "/problem-sets/week",
                    "due: " + due + "\nlate: 0.5\nquestions: [{id: a, problem: 'X = a'}]");
            Visit student = new Visit(platform, "student", "1").arrive();
            student.answer("a", "X = a");
            Map<String, Double> grades = platform.column("1").grades;
            eventually(() -> assertThat(grades).containsEntry("student", 0.5));
            admin.call("PUT", course, Map.of("timeZone", "America/Chicago"));
            eventually(() -> assertThat(grades).containsEntry("student", 1.0));

            admin.call("DELETE", course + "/members/" + account(admin, student), null);
            admin.call(
                    "PUT",
                    course + "/problem-sets/week",
                    "questions: [{id: a, problem: 'X = a'}, {id: b, problem: 'X = b', points: 3}]");
            new Visit(platform, "student", "1").arrive();
            eventually(() -> assertThat(grades).containsEntry("student", 0.25));
        }
    }

    @Test
    void aBrokenAssignmentHoldsUpNoOtherAndCanBeGivenUp() throws Exception {
        try (StandIn platform = new StandIn(Profile.CANVAS, InProcessServer.sharedInProcess())) {
            Visit teacher = Visit.setUp(platform);
            Visit.link(platform, "2");
            platform.broken = "1";
            for (String student : List.of("a", "b", "c")) {
                new Visit(platform, student, "1").arrive().answer("a", "X = a");
            }
            eventually(() -> assertThat(platform.column("2").grades).hasSize(3));
            Person admin = new Person(platform.tool, "admin");
            eventually(() -> assertThat(waiting(platform, teacher))
                    .hasSize(3)
                    .allMatch(score -> score.path("error").asString().contains("504")));
            eventually(() -> {
                admin.call("POST", teacher.course() + "/platform/give-up", null);
                assertThat(waiting(platform, teacher)).isEmpty();
            });
            assertThat(admin.get(teacher.course() + "/platform").findValuesAsString("delivered"))
                    .containsExactly("0", "3");
            platform.broken = "";
            admin.call("POST", teacher.course() + "/platform/resend?all=true", null);
            eventually(() -> assertThat(platform.column("1").grades).hasSize(3));
        }
    }

    @Test
    void aCourseNamesThoseWhoCameByRosterAndFollowsItsClientId() throws Exception {
        try (StandIn platform = new StandIn(Profile.CANVAS, InProcessServer.sharedInProcess())) {
            Visit teacher = Visit.setUp(platform);
            new Visit(platform, "student", "1").arrive();
            Person admin = new Person(platform.tool, "admin");
            String name = Person.newName();
            admin.call("POST", teacher.course() + "/roster", "username\n" + name);
            assertThat(teacher.browser.page(teacher.course() + "/platform").body())
                    .contains("only here: " + name + ".");
            Map<String, String> changed = new HashMap<>(platform.registration());
            changed.putAll(Map.of("clientId", Person.newName(), "title", "Renamed"));
            admin.call("PUT", "/platforms/" + platform.id, changed);
            assertThat(admin.get(teacher.course() + "/platform")
                            .path("platform")
                            .asString())
                    .isEqualTo("Renamed");
        }
    }
}
