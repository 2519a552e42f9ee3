package org.unitutor.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.bench.Tables.heading;
import static org.unitutor.bench.Tables.median;
import static org.unitutor.bench.Tables.millis;
import static org.unitutor.bench.Tables.row;
import static org.unitutor.bench.Tables.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.unitutor.JarServer;
import org.unitutor.Programs;
import org.unitutor.Server;

/** How long a server takes to start and to show its first page, and how much memory it then holds. Linux only. */
final class StartUp {
    private static final int RUNS = 5;

    private StartUp() {}

    static void measure() throws IOException, InterruptedException {
        double[][] figures = new double[4][RUNS];
        for (int i = 0; i < RUNS; i++) {
            long started = System.nanoTime();
            try (JarServer server = Benchmarks.server(Map.of())) {
                long ready = System.nanoTime();
                assertThat(server.get("/").statusCode()).isEqualTo(200);
                figures[0][i] = (ready - started) / 1e6;
                figures[1][i] = (System.nanoTime() - ready) / 1e6;
                String pid = Long.toString(server.pid());
                figures[2][i] =
                        number(Files.readAllLines(Path.of("/proc", pid, "status")), "VmRSS:\\s+(\\d+) kB") / 1024;
                String jcmd =
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
                figures[3][i] = number(
                                Programs.run(List.of(jcmd, pid, "GC.class_histogram"), List.of(), Server.folder()),
                                "Total\\s+\\d+\\s+(\\d+)")
                        / (1 << 20);
            }
        }
        heading("Start to ready", "First page", "Resident memory", "Live heap");
        row(
                millis(median(figures[0])),
                millis(median(figures[1])),
                whole(median(figures[2])) + " MB",
                whole(median(figures[3])) + " MB");
    }

    private static double number(List<String> lines, String pattern) {
        return lines.stream()
                .filter(line -> line.matches(pattern))
                .mapToDouble(line -> Double.parseDouble(line.replaceFirst(pattern, "$1")))
                .findFirst()
                .orElseThrow();
    }
}
