package org.unitutor.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.unitutor.OnlyInCi;
import org.unitutor.Person;
import org.unitutor.Postgres;
import org.unitutor.Server;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Each folder in {@code releases} has what a release stored and promised. {@link Recording} makes one. */
class ReleaseIT {
    static final Path RELEASES = Path.of("src/test/resources/releases");

    private static final Set<String> API_PROSE = Set.of("description", "summary", "example", "examples");
    private static final Set<String> REPLY_PROSE = Set.of("message", "evidence", "notes", "sentences");

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsDatabaseOpensWhole(Path release) throws IOException {
        try (Server server = Server.start(Map.of("TUTOR_DATA_DIR", copy(release).toString()))) {
            givesTheSameReplies(release, server);
        }
    }

    /** PostgreSQL is brought to the release's version, and gets the same rows. */
    @ParameterizedTest
    @MethodSource("releases")
    @OnlyInCi
    void itsDatabaseOpensWholeOnPostgres(Path release) throws IOException {
        JdbcTemplate file = new JdbcTemplate(
                new DriverManagerDataSource("jdbc:sqlite:" + copy(release).resolve("tutor.db")));
        try (Postgres postgres = new Postgres()) {
            DriverManagerDataSource source = new DriverManagerDataSource(postgres.url());
            Flyway.configure()
                    .dataSource(source)
                    .locations("classpath:migrations")
                    .target(file.queryForObject(
                            "SELECT version FROM flyway_schema_history ORDER BY installed_rank DESC LIMIT 1",
                            String.class))
                    .load()
                    .migrate();
            for (String table : file.queryForList(
                    "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'flyway%' ORDER BY rowid",
                    String.class)) {
                new JdbcTemplate(source)
                        .update(
                                "INSERT INTO %1$s SELECT * FROM json_populate_recordset(null::%1$s, ?::json)"
                                        .formatted(table),
                                Server.JSON.writeValueAsString(file.queryForList("SELECT * FROM " + table)));
            }
            try (Server server = Server.start(Map.of("SPRING_DATASOURCE_URL", postgres.url()))) {
                givesTheSameReplies(release, server);
            }
        }
    }

    private static void givesTheSameReplies(Path release, Server server) {
        JsonNode replies = Server.JSON.readTree(release.resolve("replies.json"));
        assertThat(replies).isNotEmpty();
        replies.forEachEntry((username, routes) -> {
            Person person = new Person(server, username);
            routes.forEachEntry(
                    (route, reply) -> assertThat(Losses.between(reply, Recording.reply(person, route), REPLY_PROSE))
                            .as(username + " " + route)
                            .isEmpty());
        });
    }

    private static Path copy(Path release) throws IOException {
        return Files.copy(release.resolve("tutor.db"), Server.folder().resolve("tutor.db"))
                .getParent();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsProblemSetFileGivesTheSameQuestions(Path release) throws IOException {
        JsonNode report = new Person(Server.shared(), null)
                .call("POST", "/problem-sets/validate", Files.readString(release.resolve("set.yaml")));
        assertThat(Losses.between(Server.JSON.readTree(release.resolve("set.json")), report, REPLY_PROSE))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theApiHasLostAndChangedNothing(Path release) {
        assertThat(Losses.between(Server.JSON.readTree(release.resolve("openapi.json")), description(), API_PROSE))
                .isEmpty();
    }

    @Test
    void eachKindOfBreakIsNoticedAndAnAdditionIsNot() {
        String check = "/components/schemas/CheckRequest";
        assertThat(List.<Consumer<ObjectNode>>of(
                        api -> api.withObject("/paths").remove("/api/v1/check"),
                        api -> api.withObject(check + "/properties").remove("slash"),
                        api -> api.withObject(check + "/properties/slash").put("type", "integer"),
                        api -> api.withArray(check + "/properties/slash/enum").remove(0),
                        api -> api.withArray(check + "/required").add("slash"),
                        api -> api.withArray("/paths/~1api~1v1~1check/post/parameters")
                                .addObject()
                                .put("required", true),
                        api -> api.withArray("/paths/~1api~1v1~1courses~1{course}~1gradebook/get/parameters")
                                .addObject()
                                .put("required", true)))
                .allSatisfy(change -> assertThat(lostBy(change)).isNotEmpty());
        assertThat(lostBy(api -> api.withObject(check + "/properties/new").put("type", "string")))
                .isEmpty();
        assertThat(lostBy(api -> api.withObject(check + "/properties/slash").put("description", "Other words.")))
                .isEmpty();
    }

    private static List<String> lostBy(Consumer<ObjectNode> change) {
        ObjectNode changed = (ObjectNode) description();
        change.accept(changed);
        return Losses.between(description(), changed, API_PROSE);
    }

    private static JsonNode description() {
        return Server.JSON.readTree(Server.shared().get("/v3/api-docs").body());
    }
}
