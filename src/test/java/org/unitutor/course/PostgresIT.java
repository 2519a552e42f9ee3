package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.unitutor.Person;
import org.unitutor.Server;

class PostgresIT extends StorageContract {
    private EmbeddedPostgres postgres;

    @Override
    Map<String, String> database() throws IOException {
        try {
            postgres = postgres == null ? EmbeddedPostgres.start() : postgres;
        } catch (IllegalStateException unsupported) {
            Assumptions.assumeTrue(
                    System.getenv("CI") != null,
                    "The embedded PostgreSQL does not run here: " + unsupported.getMessage());
            throw unsupported;
        }
        return Map.of("SPRING_DATASOURCE_URL", postgres.getJdbcUrl("postgres", "postgres"));
    }

    @Override
    List<Server> racers() throws IOException {
        Server second = start();
        assertThat(new Person(server, "admin")
                        .signIn()
                        .at(second)
                        .page("/accounts")
                        .statusCode())
                .as("a sign-in from the other server")
                .isEqualTo(200);
        return List.of(server, second);
    }

    @AfterAll
    void stop() throws IOException {
        if (postgres != null) {
            server.close();
            postgres.close();
        }
    }
}
