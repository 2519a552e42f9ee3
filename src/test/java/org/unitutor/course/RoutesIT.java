package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.Cases;
import org.unitutor.Person;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

/** Holds every route against every role. A route that is not in {@code routes.txt} fails the test. */
class RoutesIT {
    private static final Map<String, String> AUDIENCES = Map.of(
            "anyone",
            "visitor, other student, classmate, assistant, other instructor, teacher, administrator",
            "signed in",
            "other student, classmate, assistant, other instructor, teacher, administrator",
            "instructors",
            "other instructor, teacher, administrator",
            "members",
            "classmate, assistant, teacher, administrator",
            "markers",
            "assistant, teacher, administrator",
            "teachers",
            "teacher, administrator",
            "administrators",
            "administrator",
            "nobody without a password",
            "");

    private record Route(String audience, String method, String path) {}

    private final List<Route> listed = Cases.grouped("routes").stream()
            .flatMap(c -> Stream.of(c.get(1).split(" ", -1)).map(method -> new Route(c.get(0), method, c.get(2))))
            .toList();

    @Test
    void eachRouteLetsInExactlyItsAudience() {
        Map<String, String> settings = new HashMap<>(Server.ADMINISTRATOR);
        settings.putAll(
                Map.of("TUTOR_SOLVER_ACCESS", "instructors", "MANAGEMENT_ENDPOINTS_WEB_EXPOSURE_INCLUDE", "mappings"));
        try (Server server = Server.start(settings)) {
            assertThat(served(server))
                    .hasSameElementsAs(listed.stream()
                            .map(route -> route.method + " " + route.path)
                            .toList());
            Classroom room = new Classroom(server, Classroom.instructor(server), "reveal: always\n" + Classroom.WEEK);
            Classroom other = new Classroom(server, Classroom.instructor(server), Classroom.WEEK);
            Person teacher = Classroom.instructor(server);
            room.teacher.call("POST", room.path + "/instructors", Map.of("username", teacher.username));
            Person author = room.student();
            room.answer(author, "cycle", "no");
            Map<String, Person> people = new LinkedHashMap<>();
            people.put("visitor", new Person(server, null));
            people.put("other student", other.student().signIn());
            people.put("classmate", room.student().signIn());
            Person assistant = other.student();
            room.teacher.call("POST", room.path + "/assistants", Map.of("username", assistant.username));
            people.put("assistant", assistant.signIn());
            people.put("other instructor", other.teacher.signIn());
            people.put("teacher", teacher.signIn());
            people.put("administrator", new Person(server, "admin").signIn());
            String account = author.id();
            for (Route route : listed) {
                String path = route.path
                        .replace("/courses/{course}", room.path)
                        .replace("{slug}", "week")
                        .replace("{question}", "table")
                        .replace("{account}", route.method.equals("DELETE") ? "nobody" : account)
                        .replaceAll("\\{\\w+}", "1");
                if (route.method.equals("POST") && path.matches("/(courses|account|sign-in|join|password).*")) {
                    assertThat(teacher.post(path, Map.of("_csrf", "forged")).statusCode())
                            .as("a forged form to " + path)
                            .isEqualTo(403);
                }
                assertThat(people.keySet().stream()
                                .filter(role -> letIn(people.get(role), route.method, path))
                                .collect(Collectors.joining(", ")))
                        .as(route.toString())
                        .isEqualTo(AUDIENCES.get(route.audience));
            }
        }
    }

    /** Most requests here are incomplete. To be told so is to have been let in. */
    private static boolean letIn(Person person, String method, String path) {
        boolean signIn = path.equals("/sign-in");
        HttpResponse<String> reply = path.startsWith("/api/")
                ? person.send(method, path.substring("/api/v1".length()), method.matches("POST|PUT") ? Map.of() : null)
                : method.equals("GET") ? person.page(path) : person.post(path, Map.of("joinCode", "none"));
        assertThat(reply.statusCode()).as(method + " " + path).isLessThan(500).isNotIn(405, 415);
        return !(reply.statusCode() == 403
                || (reply.statusCode() == 401 && !signIn)
                || reply.headers().firstValue("Location").orElse("").startsWith("/sign-in")
                || reply.body().contains("no such course among yours"));
    }

    private static List<String> served(Server server) {
        return Server.JSON.readTree(server.get("/actuator/mappings").body()).findParents("handlerMethod").stream()
                .filter(handler ->
                        handler.at("/handlerMethod/className").asString().startsWith("org.unitutor"))
                .map(handler -> handler.path("requestMappingConditions"))
                .flatMap(mapping -> mapping.path("patterns")
                        .valueStream()
                        .map(JsonNode::asString)
                        .filter(path -> !path.equals("/error"))
                        .flatMap(path -> mapping.path("methods").isEmpty()
                                ? Stream.of("ANY " + path)
                                : mapping.path("methods").valueStream().map(method -> method.asString() + " " + path)))
                .toList();
    }
}
