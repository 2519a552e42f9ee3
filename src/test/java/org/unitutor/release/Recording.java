package org.unitutor.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.unitutor.Cases;
import org.unitutor.JarServer;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.course.Classroom;
import org.unitutor.lti.SharedOutbox;
import tools.jackson.databind.JsonNode;

/** Keeps a filled database and the Java types' signatures as a new release's fixture: {@code ./mvnw verify -Dit.test=Recording -Drelease=NAME}. */
class Recording {
    @Test
    void keepThisRelease() throws Exception {
        Surface types = releasedTypes();
        Path release = Files.createDirectory(ReleaseIT.RELEASES.resolve(System.getProperty("release")));
        types.write(release.resolve("types.txt"));
        String file = Files.readString(
                Files.writeString(release.resolve("set.yaml"), Cases.resource("cases/every-key.yaml")));
        try (Server server = new JarServer(Server.ADMINISTRATOR)) {
            Classroom room = new Classroom(server, file);
            Person student = room.student("Zoë, a student");
            work(room, student);
            SharedOutbox.assertHolds(List.of(server));

            List<String> own = new ArrayList<>(List.of("/me", "/courses", room.set));
            student.get(room.set)
                    .path("questions")
                    .forEach(question ->
                            own.add(room.question(question.path("id").asString()) + "/submissions"));
            List<String> taught = new ArrayList<>(List.of(
                    "/platforms",
                    room.path + "/problem-sets",
                    room.set + "/file",
                    room.set + "/students/" + student.id(),
                    room.path + "/members",
                    room.path + "/gradebook?format=csv"));
            room.teacher
                    .get("/courses")
                    .forEach(
                            course -> taught.add("/courses/" + course.path("id").asString() + "/gradebook"));

            write(
                    release.resolve("replies.json"),
                    Map.of("admin", replies(room.teacher, taught), student.username, replies(student, own)));
            write(release.resolve("set.json"), room.teacher.call("POST", "/problem-sets/validate", file));
            write(
                    release.resolve("openapi.json"),
                    Server.JSON.readTree(server.get("/v3/api-docs").body()));
            room.teacher.signIn().download("/accounts/backup", release.resolve("tutor.db"));
        }
        // Sign-ins will have ended long before the fixture is next opened.
        new JdbcTemplate(new DriverManagerDataSource(
                        "jdbc:sqlite:" + release.resolve("tutor.db") + "?foreign_keys=true&journal_mode=DELETE"))
                .update("DELETE FROM spring_session");
    }

    /** The types of the earlier releases as they are now, and every type that their signatures have come to mention. */
    private static Surface releasedTypes() throws IOException {
        Set<String> names = new TreeSet<>();
        for (Path earlier : ReleaseIT.releases()) {
            names.addAll(Surface.read(earlier.resolve("types.txt")).types().keySet());
        }
        return Surface.of(names, Recording.class.getClassLoader());
    }

    /** Right and wrong answers, a derivation, a marked text, an override, an extension and a question in two versions. */
    private static void work(Classroom room, Person student) {
        room.publish(Cases.resource("cases/every-key.yaml").replace("Z ≡ X}", "Z ≡ Y}"));
        room.answer(student, "aliases", "X = Y");
        room.publish(Cases.resource("cases/every-key.yaml"));
        Map.of(
                        "aliases",
                        "Y = X, Z = X",
                        "cycle",
                        "no unifier",
                        "own",
                        "fail",
                        "laws",
                        "X = a, Y = b",
                        "lambda",
                        "F = \\x. g(x)",
                        "query",
                        "X = a",
                        "type",
                        "a -> a")
                .forEach((question, answer) -> room.answer(student, question, answer));
        room.answer(student, "pick", List.of(1));
        student.call(
                "POST",
                room.question("table") + "/submissions",
                Map.of("moves", List.of(Map.of("equation", "f(X,X,2) = f(5,Y,Z)", "rule", "decompose"))));
        String text = room.answer(student, "words", "Every other is an instance of σ.")
                .path("id")
                .asString();
        room.teacher.call(
                "PUT",
                room.question("words") + "/submissions/" + text + "/mark",
                Map.of("score", 0.5, "remark", "Say why."));
        room.teacher.call("PUT", room.question("flaw") + "/overrides/" + student.id(), Map.of("score", 1));
        room.teacher.call(
                "PUT",
                room.set + "/students/" + student.id() + "/extension",
                Map.of("due", "2099-02-01 12:00", "attempts", 1));
    }

    private static Map<String, JsonNode> replies(Person person, List<String> routes) {
        Map<String, JsonNode> replies = new TreeMap<>();
        routes.forEach(route -> replies.put(route, reply(person, route)));
        return replies;
    }

    /** A file counts as one string. */
    static JsonNode reply(Person person, String route) {
        HttpResponse<String> reply = person.send("GET", route, null);
        assertThat(reply.statusCode()).as(route).isEqualTo(200);
        return reply.headers().firstValue("Content-Type").orElseThrow().contains("json")
                ? Server.JSON.readTree(reply.body())
                : Server.JSON.valueToTree(reply.body());
    }

    private static void write(Path file, Object value) {
        Server.JSON.writerWithDefaultPrettyPrinter().writeValue(file, value);
    }
}
