package org.unitutor.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.bench.Tables.heading;
import static org.unitutor.bench.Tables.median;
import static org.unitutor.bench.Tables.millis;
import static org.unitutor.bench.Tables.row;
import static org.unitutor.bench.Tables.whole;

import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.unitutor.JarServer;
import org.unitutor.Postgres;
import org.unitutor.Server;

/** A thousand students at a deadline, on servers that have just started. */
final class Deadline {
    private static final int STUDENTS = 1_000;
    private static final int QUESTIONS = 10;
    private static final int MINUTE = 60;

    /** How long the load takes to build up, unless it comes all at once. Two minutes of the whole load follow. */
    static final int RISING = 4 * MINUTE;

    private Deadline() {}

    static void onSqlite(int rising) throws Exception {
        Path data = Server.folder();
        try (JarServer server = Benchmarks.server(Map.of("TUTOR_DATA_DIR", data.toString()));
                Cohort cohort = new Cohort(server, Cohort.sqlite(data), STUDENTS, QUESTIONS)) {
            report(
                    "SQLite",
                    new Crowd(HttpClient.newBuilder(), server.url(""), cohort).submit(rising, rising + 2 * MINUTE),
                    rising,
                    cohort);
        }
    }

    /** One of the two is killed in the middle of the last minute. */
    static void onTwoServers() throws Exception {
        try (Postgres postgres = new Postgres()) {
            Map<String, String> settings =
                    Map.of("SPRING_DATASOURCE_URL", postgres.url(), "SERVER_FORWARD_HEADERS_STRATEGY", "native");
            try (JarServer first = Benchmarks.server(settings);
                    JarServer second = Benchmarks.server(settings);
                    Nginx proxy = new Nginx(first, second);
                    Cohort cohort = new Cohort(first, postgres.url(), STUDENTS, QUESTIONS)) {
                Crowd crowd = new Crowd(proxy.client(), proxy.url(), cohort);
                CompletableFuture.delayedExecutor(RISING + 3 * MINUTE / 2, TimeUnit.SECONDS)
                        .execute(second::kill);
                report("Two servers", crowd.submit(RISING, RISING + 2 * MINUTE), RISING, cohort);
            }
        }
    }

    private static void report(String title, List<Crowd.Sent> sent, int rising, Cohort cohort) {
        List<String> rows = cohort.stored();
        Set<String> stored = new HashSet<>(rows);
        assertThat(stored).as("nothing is stored twice").hasSameSizeAs(rows);
        heading(title, "Submissions", "Errors", "Acknowledged and lost", "Median", "99th percentile", "Slowest");
        for (int minute = rising == 0 ? 1 : 0; minute <= 2; minute++) {
            int from = minute == 0 ? 0 : rising + (minute - 1) * MINUTE;
            int to = rising + minute * MINUTE;
            List<Crowd.Sent> part = sent.stream()
                    .filter(one -> one.second() >= from && one.second() < to)
                    .toList();
            double[] times = part.stream().mapToDouble(Crowd.Sent::millis).toArray();
            row(
                    minute == 0 ? "rising" : "minute " + minute,
                    whole(part.size()),
                    whole((double)
                            part.stream().filter(one -> !one.acknowledged()).count()),
                    whole((double) part.stream()
                            .filter(one -> one.acknowledged() && !stored.contains(one.stored()))
                            .count()),
                    millis(median(times)),
                    millis(Tables.percentile(times, 99)),
                    millis(Tables.percentile(times, 100)));
        }
    }
}
