package org.unitutor.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.unitutor.Engine;
import org.unitutor.Person;
import org.unitutor.Server;
import org.unitutor.web.Pages;

/** Students who each hand in an answer every five seconds, on time whatever became of the last. Half use the pages, and half the API. */
final class Crowd {
    static final int PERIOD_SECONDS = 5;

    /**
     * One submission. Its time counts from when it was due to be sent.
     *
     * @param stored how {@link Cohort#stored} lists it
     */
    record Sent(int second, boolean acknowledged, double millis, String stored) {}

    /** One client stands in for all browsers. Unbounded, it would answer a backlog with thousands of TLS handshakes of its own. */
    private final Semaphore connections = new Semaphore(200);

    private final HttpClient http;
    private final String base;
    private final Cohort cohort;
    private final String csrf;
    private final List<String> cookies = new ArrayList<>();
    private final List<String> answers;
    private final int[] rounds;

    Crowd(HttpClient.Builder client, String base, Cohort cohort) {
        http = client.version(HttpClient.Version.HTTP_1_1).build();
        this.base = base;
        this.cohort = cohort;
        rounds = new int[cohort.size];
        answers = EngineBenchmark.classroom(cohort.questions).stream()
                .map(query -> Engine.answer(Engine.solve(query)))
                .toList();
        HttpResponse<String> form = send(request("/sign-in")).join();
        csrf = "_csrf=" + form.body().replaceFirst("(?s).*?name=\"_csrf\" value=\"([^\"]+)\".*", "$1");
        for (int i = 0; i < cohort.size; i += 2) {
            HttpResponse<String> signedIn = send(form(
                            "/sign-in",
                            cookies(form),
                            "username=" + cohort.student(i) + "&password=" + Pages.encode(Person.PASSWORD)))
                    .join();
            assertThat(signedIn.statusCode()).isEqualTo(303);
            cookies.add(cookies(form) + "; " + cookies(signedIn));
        }
    }

    /** The students start one by one over the first {@code rising} seconds, and all go on to the end. */
    List<Sent> submit(int rising, int seconds) {
        List<CompletableFuture<Sent>> sent = new ArrayList<>();
        long start = System.nanoTime();
        for (int n = 0; n < seconds / PERIOD_SECONDS * cohort.size; n++) {
            long offset = TimeUnit.SECONDS.toNanos((long) n * PERIOD_SECONDS) / cohort.size;
            int second = (int) TimeUnit.NANOSECONDS.toSeconds(offset);
            int student = n % cohort.size;
            // Multiplying by a prime spreads those who have started over the period.
            if (student * 7_919 % cohort.size * rising <= second * cohort.size) {
                while (System.nanoTime() - start < offset) {
                    LockSupport.parkNanos(start + offset - System.nanoTime());
                }
                sent.add(submit(student, rounds[student]++, second, start + offset));
            }
        }
        return sent.stream().map(CompletableFuture::join).toList();
    }

    /** A student goes through the questions with the right answers, and then again and again with wrong ones. */
    private CompletableFuture<Sent> submit(int student, int round, int second, long due) {
        int question = (student + round) % cohort.questions;
        String answer = (round < cohort.questions ? answers.get(question) : "[X -> c" + round + "]").replace("↦", "->");
        String path = cohort.room.question("q" + question);
        boolean page = student % 2 == 0;
        HttpRequest.Builder request = page
                ? form(
                                path.replace("/problem-sets/", "/sets/"),
                                cookies.get(student / 2),
                                "answer=" + Pages.encode(answer))
                        .header("HX-Request", "true")
                : request("/api/v1" + path + "/submissions")
                        .headers(
                                "Authorization",
                                "Bearer " + cohort.student(student),
                                "Idempotency-Key",
                                "round-" + round,
                                "Content-Type",
                                "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                Server.JSON.writeValueAsString(Map.of("answer", answer))));
        String stored = cohort.student(student) + " q" + question + " "
                + Server.JSON.writeValueAsString(Map.of("answer", List.of(answer)));
        return send(request)
                .handle((reply, failure) -> new Sent(
                        second,
                        reply != null && reply.statusCode() == (page ? 200 : 201),
                        (System.nanoTime() - due) / 1e6,
                        stored));
    }

    private HttpRequest.Builder form(String path, String cookie, String fields) {
        return request(path)
                .headers("Cookie", cookie, "Accept", "text/html", "Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(csrf + "&" + fields));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(base + path)).timeout(Duration.ofMinutes(1));
    }

    private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        connections.acquireUninterruptibly();
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .whenComplete((reply, failure) -> connections.release());
    }

    private static String cookies(HttpResponse<?> response) {
        return response.headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.replaceFirst(";.*", ""))
                .collect(Collectors.joining("; "));
    }
}
