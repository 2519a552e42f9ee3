package org.unitutor.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.bench.Tables.heading;
import static org.unitutor.bench.Tables.median;
import static org.unitutor.bench.Tables.millis;
import static org.unitutor.bench.Tables.ratio;
import static org.unitutor.bench.Tables.row;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.unitutor.Programs;
import org.unitutor.Server;
import org.unitutor.engine.report.Ids;

/** The solver against SWI-Prolog and Maude. */
final class Peers {
    static final int SIZE = 8_000;

    private final Server server;
    private Collection<RunResult> engine = List.of();

    Peers(Server server) {
        this.server = server;
    }

    /** Both sides list every unifier as text, which is read to its end. Maude's time includes its start, without a prelude. */
    void associativeCommutative() throws IOException, InterruptedException {
        String problem = "A * B * C * D = U * V * W * X";
        Map<String, Object> request = Map.of(
                "method",
                "equational",
                "context",
                "theory * : assoc comm",
                "problem",
                problem,
                "limit",
                100_000,
                "trace",
                false);
        assertThat(server.call("/solve", request).path("solutions")).hasSize(41_503);
        double ours = overHttp(request, 20);
        List<String> script = List.of(
                "fmod M is sort S . op _*_ : S S -> S [assoc comm] . vars A B C D U V W X : S . endfm",
                "unify " + problem.replace("=", "=?") + " .");
        double[] taken = new double[5];
        for (int i = 0; i < taken.length; i++) {
            Path folder = Server.folder();
            long started = System.nanoTime();
            List<String> lines = Programs.run(
                    List.of(Programs.require("maude").toString(), "-no-banner", "-no-prelude", "-no-wrap", "-batch"),
                    script,
                    folder);
            taken[i] = (System.nanoTime() - started) / 1e6;
            assertThat(lines).contains("Unifier 41503").doesNotContain("Unifier 41504");
        }
        heading("41,503 AC unifiers, ours over HTTP", "Maude's `unify`", "Ratio");
        row(millis(ours), millis(median(taken)), ratio(median(taken) / ours));
    }

    void syntactic() throws IOException, InterruptedException, RunnerException {
        engine = new Runner(new OptionsBuilder()
                        .include(EngineBenchmark.class.getName())
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .output("target/jmh.txt")
                        .build())
                .run();
        heading(
                "Family",
                "Ours over HTTP",
                "`unify_with_occurs_check`",
                "Ratio",
                "Ours, unifying alone",
                "`=`, `acyclic_term`",
                "Ratio");
        for (Family family : Family.values()) {
            String problem = family.problem(SIZE);
            double http = overHttp(Map.of("problem", problem, "trace", false), 40);
            double checked = prolog("checked", List.of(problem), 3);
            double alone = jmh("unify", family, SIZE).getPrimaryResult().getScore();
            double unchecked = prolog("afterwards", List.of(problem), 41);
            row(
                    Ids.of(family),
                    millis(http),
                    millis(checked),
                    ratio(checked / http),
                    millis(alone),
                    millis(unchecked),
                    ratio(unchecked / alone));
        }
        heading("Family", "Time at n = 8,000", "Time at 80,000", "Growth", "Allocated at 8,000", "Growth");
        for (Family family : Family.values()) {
            RunResult small = jmh("textToAnswer", family, SIZE);
            RunResult large = jmh("textToAnswer", family, 10 * SIZE);
            double time = small.getPrimaryResult().getScore();
            double longer = large.getPrimaryResult().getScore();
            row(
                    Ids.of(family),
                    millis(time),
                    millis(longer),
                    ratio(longer / time),
                    String.format(Locale.ROOT, "%.0f MB", bytes(small) / 1e6),
                    ratio(bytes(large) / bytes(small)));
        }
        double ours = jmh("classroom", null, 0).getPrimaryResult().getScore();
        double theirs = prolog(
                "text",
                EngineBenchmark.classroom(EngineBenchmark.CLASSROOM_PROBLEMS).stream()
                        .map(query -> query.text().problem().replace("≡", "=").replaceAll("[{}]", ""))
                        .toList(),
                21);
        heading("1,000 classroom problems, text to answer", "SWI-Prolog", "Ratio");
        row(millis(ours), millis(theirs), ratio(theirs / ours));
    }

    /** The median of the later half of the requests. The earlier half warms the server up. */
    private double overHttp(Map<String, Object> request, int times) {
        String body = Server.JSON.writeValueAsString(request);
        double[] taken = new double[times];
        for (int i = 0; i < times; i++) {
            long started = System.nanoTime();
            HttpResponse<String> reply = server.post("/solve", body);
            taken[i] = (System.nanoTime() - started) / 1e6;
            assertThat(reply.body()).contains("\"outcome\":\"solved\",\"complete\":true");
        }
        return median(Arrays.copyOfRange(taken, times / 2, times));
    }

    private static double prolog(String way, List<String> problems, int times)
            throws IOException, InterruptedException {
        String task = "time(%s, %d, [%s])."
                .formatted(
                        way,
                        times,
                        problems.stream().map(problem -> '"' + problem + '"').collect(Collectors.joining(", ")));
        return median(Programs.askProlog("benchmark.pl", List.of(task), Server.folder()).stream()
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    private RunResult jmh(String benchmark, Family family, int n) {
        return engine.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + benchmark))
                .filter(result -> family == null
                        || family.name().equals(result.getParams().getParam("family")))
                .filter(result -> result.getParams().getParam("n") == null
                        || Integer.parseInt(result.getParams().getParam("n")) == n)
                .findFirst()
                .orElseThrow();
    }

    private static double bytes(RunResult result) {
        return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
    }
}
