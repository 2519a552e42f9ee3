package org.unitutor.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.bench.Tables.heading;
import static org.unitutor.bench.Tables.median;
import static org.unitutor.bench.Tables.percent;
import static org.unitutor.bench.Tables.row;
import static org.unitutor.bench.Tables.whole;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.unitutor.Engine;
import org.unitutor.Programs;
import org.unitutor.Server;
import org.unitutor.engine.tutor.Query;

/** How many answers {@code /check} judges in a second, under wrk, against the route that does nothing. */
final class Throughput {
    private static final int SEARCHES = 16;
    private static final int ROUNDS = 5;
    private static final int SECONDS = 5;
    private static final int WARM_UP_SECONDS = 45;

    /** It has millions of unifiers, so it runs until a limit stops it. */
    private static final Map<String, Object> COSTLY = Map.of(
            "method",
            "equational",
            "context",
            "theory * : assoc comm",
            "problem",
            "A*A*B*C*D*E = U*U*V*W*X*Y",
            "limit",
            100_000,
            "trace",
            false);

    private static final String SCRIPT = """
        local all, at = {}, 0
        function init(args)
          for body in io.lines(args[1]) do
            all[#all + 1] = wrk.format("POST", nil, {["Content-Type"] = "application/json"}, body)
          end
        end
        function request()
          at = at % #all + 1
          return all[at]
        end
        """;

    private final Server server;
    private final Path folder = Server.folder();
    private final List<String> liveness;
    private final List<String> check;

    private Throughput(Server server) throws IOException {
        this.server = server;
        Path bodies = Files.write(folder.resolve("bodies"), answers());
        liveness = List.of(server.url("/actuator/health/liveness"));
        check = List.of(
                "-s",
                Files.writeString(folder.resolve("check.lua"), SCRIPT).toString(),
                server.url("/api/v1/check"),
                "--",
                bodies.toString());
    }

    static void measure() throws Exception {
        try (Server server = Benchmarks.server(Map.of("TUTOR_RATE_LIMIT", "0"))) {
            new Throughput(server).report();
        }
    }

    /** The classroom problems, every other one with its right answer, and the rest with that of the problem before. */
    private static List<String> answers() {
        List<Query> queries = EngineBenchmark.classroom(EngineBenchmark.CLASSROOM_PROBLEMS);
        return IntStream.range(0, queries.size())
                .mapToObj(i -> Server.JSON.writeValueAsString(Map.of(
                        "problem", queries.get(i).text().problem(),
                        "answer", Engine.answer(Engine.solve(queries.get(i - i % 2))))))
                .toList();
    }

    private void report() throws Exception {
        wrk(check, WARM_UP_SECONDS);
        wrk(liveness, WARM_UP_SECONDS / 2);
        wrk(check, WARM_UP_SECONDS / 2);
        double[] idle = new double[ROUNDS];
        double[] alone = new double[ROUNDS];
        for (int i = 0; i < ROUNDS; i++) {
            idle[i] = wrk(liveness, SECONDS);
            alone[i] = wrk(check, SECONDS);
        }
        double crowded = amidSearches();
        heading("Liveness, a second", "`/check`", "Share", "`/check` amid 16 costly searches", "Share of its own");
        row(
                whole(median(idle)),
                whole(median(alone)),
                percent(median(alone) / median(idle)),
                whole(crowded),
                percent(crowded / median(alone)));
    }

    private double amidSearches() throws Exception {
        AtomicBoolean going = new AtomicBoolean(true);
        ExecutorService pool = Executors.newFixedThreadPool(SEARCHES);
        List<Future<?>> searchers = new ArrayList<>();
        for (int i = 0; i < SEARCHES; i++) {
            searchers.add(pool.submit(() -> {
                while (going.get()) {
                    HttpResponse<String> reply = server.post("/solve", COSTLY);
                    assertThat(reply.body()).containsAnyOf("\"complete\":false", "Too many long searches");
                }
            }));
        }
        try {
            wrk(check, 2 * SECONDS);
            double[] rates = new double[ROUNDS];
            for (int i = 0; i < ROUNDS; i++) {
                rates[i] = wrk(check, SECONDS);
            }
            going.set(false);
            for (Future<?> searcher : searchers) {
                searcher.get();
            }
            return median(rates);
        } finally {
            going.set(false);
            pool.shutdown();
        }
    }

    /** Requests a second over 32 connections. All must succeed. */
    private double wrk(List<String> target, int seconds) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Programs.require("wrk").toString(), "-t1", "-c32", "--timeout", "10s", "-d" + seconds + "s"));
        command.addAll(target);
        String report = String.join("\n", Programs.run(command, List.of(), folder));
        assertThat(report).doesNotContain("Non-2xx", "Socket errors");
        return Double.parseDouble(report.replaceFirst("(?s).*Requests/sec: *([0-9.]+).*", "$1"));
    }
}
