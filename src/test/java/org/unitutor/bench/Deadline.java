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
import org.unitutor.Postgres;
import org.unitutor.Server;

/** A thousand students at a deadline, on servers that have just started. */
final class Deadline {
    private static final int STUDENTS = 1_000;
    private static final int QUESTIONS = 10;
    private static final int MINUTE = 60;
    private static final int MINUTES = 3;

    private Deadline() {}

    static void onSqlite() throws Exception {
        Path data = Server.folder();
        try (Server server = Benchmarks.server(Map.of("TUTOR_DATA_DIR", data.toString()));
                Cohort cohort = new Cohort(server, Cohort.sqlite(data), STUDENTS, QUESTIONS)) {
            report(
                    "SQLite",
                    new Crowd(HttpClient.newBuilder(), server.url(""), cohort).submit(MINUTES * MINUTE, 0, () -> {}),
                    cohort);
        }
    }

    /** One of the two is killed in the middle of the last minute. */
    static void onTwoServers() throws Exception {
        try (Postgres postgres = new Postgres()) {
            Map<String, String> settings =
                    Map.of("SPRING_DATASOURCE_URL", postgres.url(), "SERVER_FORWARD_HEADERS_STRATEGY", "native");
            try (Server first = Benchmarks.server(settings);
                    Server second = Benchmarks.server(settings);
                    Nginx proxy = new Nginx(first, second);
                    Cohort cohort = new Cohort(first, postgres.url(), STUDENTS, QUESTIONS)) {
                report(
                        "Two servers",
                        new Crowd(proxy.client(), proxy.url(), cohort)
                                .submit(MINUTES * MINUTE, MINUTES * MINUTE - MINUTE / 2, second::kill),
                        cohort);
            }
        }
    }

    private static void report(String title, List<Crowd.Sent> sent, Cohort cohort) {
        List<String> rows = cohort.stored();
        Set<String> stored = new HashSet<>(rows);
        assertThat(stored).as("nothing is stored twice").hasSameSizeAs(rows);
        heading(title, "Submissions", "Errors", "Acknowledged and lost", "Median", "99th percentile", "Slowest");
        for (int minute = 0; minute < MINUTES; minute++) {
            int from = minute * MINUTE;
            List<Crowd.Sent> part = sent.stream()
                    .filter(one -> one.second() >= from && one.second() < from + MINUTE)
                    .toList();
            double[] times = part.stream().mapToDouble(Crowd.Sent::millis).toArray();
            row(
                    "minute " + (minute + 1),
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
