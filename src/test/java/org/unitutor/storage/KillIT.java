package org.unitutor.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unitutor.JarServer;
import org.unitutor.OnlyInCi;
import org.unitutor.Person;
import org.unitutor.Postgres;
import org.unitutor.Race;
import org.unitutor.Sample;
import org.unitutor.Server;
import org.unitutor.course.Classroom;

/** Killing the server in the middle of a stream of submissions loses none that it has acknowledged. */
class KillIT {
    private static final int THREADS = 8;

    @Test
    void sqliteLosesNothingThatWasAcknowledged() throws IOException {
        losesNothing(Server.administered(
                Map.of("TUTOR_DATA_DIR", Server.folder().resolve("my data #1").toString())));
    }

    @Test
    @OnlyInCi
    void postgresLosesNothingThatWasAcknowledged() throws IOException {
        try (Postgres postgres = new Postgres()) {
            losesNothing(postgres.settings());
        }
    }

    private static void losesNothing(Map<String, String> settings) {
        try (JarServer killed = new JarServer(settings)) {
            Classroom room = new Classroom(killed, Classroom.one(""));
            List<Person> students = Stream.generate(room::student).limit(4).toList();
            students.get(0).signIn();
            Set<String> acknowledged = ConcurrentHashMap.newKeySet();
            List<String> cutOff = Race.run(THREADS, thread -> {
                for (int n = 0; ; n++) {
                    String key = thread + "-" + n;
                    try {
                        HttpResponse<String> reply =
                                room.attempt(students.get(thread % 4), "q", "X = c", "Idempotency-Key", key);
                        assertThat(reply.statusCode()).isEqualTo(201);
                        acknowledged.add(
                                Server.JSON.readTree(reply.body()).path("id").asString());
                    } catch (CompletionException dead) {
                        return key;
                    }
                    if (thread == 0 && acknowledged.size() > Sample.size(30, 250)) {
                        killed.kill();
                    }
                }
            });

            try (Server restarted = Server.start(settings)) {
                students.forEach(student -> student.at(restarted));
                Supplier<List<String>> stored = () -> students.stream()
                        .flatMap(student -> room.submissions(student, "q").stream())
                        .map(item -> item.path("id").asString())
                        .toList();
                assertThat(stored.get()).containsAll(acknowledged);
                for (int thread = 0; thread < THREADS; thread++) {
                    room.attempt(students.get(thread % 4), "q", "X = c", "Idempotency-Key", cutOff.get(thread));
                }
                assertThat(stored.get())
                        .as("each request that was cut off, once")
                        .hasSize(acknowledged.size() + THREADS);
                assertThat(students.get(0).page("/courses").statusCode())
                        .as("the sign-in")
                        .isEqualTo(200);
            }
        }
    }
}
