package org.unitutor.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.unitutor.Person;
import org.unitutor.Postgres;
import org.unitutor.Sample;
import org.unitutor.Server;

class PostgresIT extends StorageContract {
    private Postgres postgres;

    @Override
    Map<String, String> database() throws IOException {
        postgres = postgres == null ? new Postgres() : postgres;
        return postgres.settings();
    }

    /** Only the full sample starts a second server. */
    @Override
    public List<Server> racers() throws IOException {
        if (!Sample.isFull()) {
            return List.of(server);
        }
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
