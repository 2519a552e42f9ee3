package org.unitutor.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.unitutor.JarServer;
import org.unitutor.OnlyInCi;
import org.unitutor.Person;
import org.unitutor.Postgres;
import org.unitutor.Programs;
import org.unitutor.Server;
import org.unitutor.course.Classroom;

class OutageIT {
    private static final Map<String, String> SOLVE = Map.of("problem", "X = a");

    private interface Switch {
        void flip() throws IOException, InterruptedException;
    }

    /** A limit of one byte on the size of files makes every write fail, as a full disk does. */
    @Test
    @ResourceLock(JarServer.SHARED)
    void aFullDiskKeepsTheTextAndTheServerRecovers() throws Exception {
        String prlimit = Programs.require("prlimit").toString();
        JarServer server = JarServer.sharedJar();
        String pid = "--pid=" + server.pid();
        Switch free = () -> Programs.run(List.of(prlimit, pid, "--fsize=unlimited:"), List.of(), Server.folder());
        try {
            outlives(
                    server,
                    "Its disk may be full",
                    () -> Programs.run(List.of(prlimit, pid, "--fsize=1:"), List.of(), Server.folder()),
                    free);
        } finally {
            free.flip();
        }
    }

    @Test
    @OnlyInCi
    void aLostDatabaseKeepsTheTextAndTheServerRecovers() throws Exception {
        try (Postgres postgres = new Postgres();
                Server server = new JarServer(postgres.settings())) {
            outlives(server, "cannot reach its database", postgres::stop, postgres::start);
        }
    }

    private static void outlives(Server server, String reason, Switch fail, Switch mend) throws Exception {
        Classroom room = new Classroom(server, Classroom.one("attempts: 3"));
        Person student = room.student().signIn();
        String page = room.question("q").replace("/problem-sets/", "/sets/");
        room.answer(student, "q", "X = before");

        fail.flip();
        HttpResponse<String> refused = room.attempt(student, "q", "X = b", "Idempotency-Key", "k");
        assertThat(Server.refusal(refused, 503).path("detail").asString()).contains(reason, "not saved");
        assertThat(refused.headers().firstValue("Retry-After")).isPresent();
        HttpResponse<String> form = student.post(page, Map.of("answer", "X = '<mine>'"));
        assertThat(form.statusCode()).isEqualTo(503);
        assertThat(form.body()).contains(reason, "name=\"answer\" value=\"X = &#39;&lt;mine&gt;&#39;\"");
        assertThat(student.page("/").statusCode()).as("the solver").isEqualTo(200);
        assertThat(student.call("POST", "/solve", SOLVE).path("outcome").asString())
                .isEqualTo("solved");
        assertThat(server.get("/actuator/health/liveness").statusCode()).isEqualTo(200);

        mend.flip();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> room.attempt(student, "q", "X = b", "Idempotency-Key", "k")
                                .statusCode()
                        == 201);
        assertThat(student.post(page, Map.of("answer", "X = a")).statusCode())
                .as("with the same sign-in")
                .isEqualTo(200);
        assertThat(room.submissions(student, "q"))
                .extracting(made -> made.path("answer").asString())
                .containsExactly("X = before", "X = b", "X = a");
        assertThat(room.total(student)).isEqualTo(2);
    }

    /** The server says when it has begun on the request, and gets its body only once it has been told to stop. */
    @Test
    @OnlyInCi
    void aSubmissionUnderWayIsFinishedBeforeTheServerStops() throws Exception {
        Map<String, String> settings =
                Server.administered(Map.of("TUTOR_DATA_DIR", Server.folder().toString()));
        Server server = new JarServer(settings);
        Classroom room = new Classroom(server, Classroom.one(""));
        Person student = room.student();
        String token = Server.JSON
                .readTree(
                        Person.basic(server, student.username, Person.PASSWORD).body())
                .path("token")
                .asString();
        String body = "{\"answer\": \"X = a\"}";
        try (server;
                Socket socket = new Socket(
                        InetAddress.getLoopbackAddress(),
                        URI.create(server.url("")).getPort())) {
            BufferedReader reply =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            socket.getOutputStream()
                    .write(String.join(
                                    "\r\n",
                                    "POST /api/v1" + room.question("q") + "/submissions HTTP/1.1",
                                    "Host: localhost",
                                    "Authorization: Bearer " + token,
                                    "Content-Type: application/json",
                                    "Content-Length: " + body.length(),
                                    "Expect: 100-continue",
                                    "",
                                    "")
                            .getBytes(StandardCharsets.UTF_8));
            assertThat(reply.readLine()).startsWith("HTTP/1.1 100");
            CompletableFuture<Void> stopped = CompletableFuture.runAsync(server::close);
            await().atMost(Duration.ofSeconds(20)).until(() -> server.log().contains("Commencing graceful shutdown"));
            socket.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
            assertThat(reply.lines().filter(line -> !line.isEmpty()).findFirst().orElseThrow())
                    .startsWith("HTTP/1.1 201");
            stopped.join();
            assertThat(server.log()).contains("Graceful shutdown complete").doesNotContain("ERROR");
        }
        try (Server again = Server.start(settings)) {
            assertThat(room.submissions(student.at(again), "q")).hasSize(1);
        }
    }
}
