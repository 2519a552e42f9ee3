package org.unitutor.course;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.unitutor.Cases;
import org.unitutor.Person;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;

/** A new course with one published set, {@code week}, on a running server. */
public final class Classroom {
    public static final String WEEK = Cases.resource("cases/set.yaml");

    public final Person teacher;
    public final String path;
    public final String set;
    public final String code;

    private final Server server;

    Classroom(Server server, Person teacher, String file) {
        this.server = server;
        this.teacher = teacher;
        JsonNode course = teacher.call("POST", "/courses", Map.of("title", "Languages", "timeZone", "America/Chicago"));
        path = "/courses/" + course.path("id").asString();
        set = path + "/problem-sets/week";
        code = course.path("joinCode").asString();
        publish(file);
    }

    public Classroom(Server server, String file) {
        this(server, new Person(server, "admin"), file);
    }

    static Person instructor(Server server) {
        String name = Person.newName();
        new Person(server, "admin")
                .call("POST", "/accounts", Map.of("username", name, "role", "instructor", "password", Person.PASSWORD));
        return new Person(server, name);
    }

    /** A set of one question, {@code q}, on these terms. */
    public static String one(String terms) {
        return terms + "\nquestions: [{id: q, problem: 'X = a', points: 2}]";
    }

    public void publish(String file) {
        teacher.call("PUT", set, file);
    }

    public Person student() {
        return student("A student");
    }

    public Person student(String name) {
        String username = Person.newName();
        new Person(server, null)
                .call(
                        "POST",
                        "/enrolments",
                        Map.of("joinCode", code, "username", username, "password", Person.PASSWORD, "name", name));
        return new Person(server, username);
    }

    public String question(String id) {
        return set + "/questions/" + id;
    }

    public HttpResponse<String> attempt(Person student, String id, Object answer, String... headers) {
        return student.send("POST", question(id) + "/submissions", Map.of("answer", answer), headers);
    }

    public JsonNode answer(Person student, String id, Object answer) {
        return student.call("POST", question(id) + "/submissions", Map.of("answer", answer));
    }

    /** All of a student's own submissions, page by page. */
    public List<JsonNode> submissions(Person student, String id) {
        List<JsonNode> all = new ArrayList<>();
        for (String route = question(id) + "/submissions"; !route.isEmpty(); ) {
            JsonNode page = student.get(route);
            page.path("items").forEach(all::add);
            route = page.path("next").asString("").replaceFirst(".*/api/v1", "");
        }
        return all;
    }

    /** Where a student's browser finds the question. */
    public String page(String id) {
        return path + "/sets/week/questions/" + id;
    }

    public void extend(Person student, Map<String, ?> extension) {
        teacher.call("PUT", set + "/students/" + student.id() + "/extension", extension);
    }

    public double total(Person student) {
        return teacher.get(path + "/gradebook")
                .path("students")
                .valueStream()
                .filter(row -> row.path("username").asString().equals(student.username))
                .findFirst()
                .orElseThrow()
                .path("total")
                .asDouble();
    }
}
