package org.unitutor.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.storage.RandomKeys;

/** Accounts, roles and password links as the first release stored them. */
class AccountUpgradeIT {
    @Test
    void platformTeachersKeepTheirCoursesAndOnlySafeLinksGoOnWorking() throws IOException {
        Path data = Server.folder();
        DriverManagerDataSource source = new DriverManagerDataSource("jdbc:sqlite:" + data.resolve("tutor.db"));
        Flyway.configure()
                .dataSource(source)
                .locations("classpath:migrations")
                .target("2")
                .load()
                .migrate();
        JdbcTemplate old = new JdbcTemplate(source);
        Map.of(
                        "teacher",
                        "INSTRUCTOR",
                        "launched",
                        "INSTRUCTOR",
                        "demoted",
                        "STUDENT",
                        "pupil",
                        "STUDENT",
                        "later",
                        "STUDENT",
                        "promoted",
                        "ADMINISTRATOR")
                .forEach((id, role) -> {
                    old.update(
                            "INSERT INTO account VALUES (?, ?, ?, '', ?, ?)",
                            id,
                            id,
                            id,
                            role,
                            "{noop}" + Person.PASSWORD);
                    old.update("INSERT INTO password_link VALUES (?, ?, ?)", RandomKeys.hash(id), id, Long.MAX_VALUE);
                });
        old.update("INSERT INTO lti_user VALUES ('https://school.example', '1', 'launched')");
        old.update("INSERT INTO course VALUES ('own', 'Own', 'UTC', 'a', 2), ('exam', 'Exam', 'UTC', 'b', 1)");
        old.update("""
                INSERT INTO enrolment VALUES ('own', 'launched', TRUE, FALSE), ('exam', 'launched', FALSE, FALSE), ('exam', 'teacher', TRUE, FALSE),
                  ('exam', 'demoted', TRUE, FALSE), ('exam', 'pupil', FALSE, TRUE), ('exam', 'later', FALSE, TRUE)""");

        try (Server server =
                Server.start(Map.of("TUTOR_DATA_DIR", data.toString(), "TUTOR_SOLVER_ACCESS", "instructors"))) {
            Person launched = new Person(server, "launched");
            assertThat(launched.get("/me").path("role").asString()).isEqualTo("student");
            assertThat(launched.get("/courses").findValuesAsString("role")).containsExactly("instructor", "student");
            Server.refusal(launched.send("POST", "/solve", Map.of("problem", "X = a")), 403);
            assertThat(new Person(server, "demoted")
                            .get("/courses/exam")
                            .path("role")
                            .asString())
                    .isEqualTo("student");
            assertThat(launched.call("POST", "/courses/own/roster", "username\npupil")
                            .at("/warnings/0")
                            .asString())
                    .contains("not known who made it");

            assertThat(working(server)).containsExactly("pupil", "later");
            launched.call("POST", "/courses/own/assistants", Map.of("username", "later"));
            launched.call("DELETE", "/courses/own/members/later", null);
            assertThat(working(server)).containsExactly("pupil");

            Person admin = new Person(server, "promoted");
            admin.call("POST", "/courses/exam/instructors", Map.of("username", "promoted"));
            admin.call("DELETE", "/courses/exam/members/teacher", null);
            assertThat(working(server)).as("after the likely maker has left").isEmpty();
        }
    }

    private static List<String> working(Server server) {
        return Stream.of("teacher", "launched", "demoted", "pupil", "later", "promoted")
                .filter(code -> server.get("/password/" + code).statusCode() == 200)
                .toList();
    }
}
