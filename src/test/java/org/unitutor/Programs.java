package org.unitutor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds the outside programs that some tests need. */
public final class Programs {
    private Programs() {}

    /** Skips the test if none of the programs is installed. Where CI is set, it fails the test instead. */
    public static Path require(String... names) {
        Optional<Path> found = Stream.concat(
                        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1)), offThePath())
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String reason = names[0] + " is not installed";
        if (Sample.isFull()) {
            assertThat(found).as(reason).isPresent();
        }
        Assumptions.assumeTrue(found.isPresent(), reason);
        return found.orElseThrow();
    }

    /** The lines that a Prolog program among the test resources prints for these lines of input. */
    public static List<String> askProlog(String resource, List<String> input, Path folder)
            throws IOException, InterruptedException {
        Path program = Files.writeString(folder.resolve(resource), Cases.resource(resource));
        return run(List.of(require("swipl").toString(), program.toString()), input, folder).stream()
                .map(line -> line.replace("|: ", ""))
                .filter(line -> !line.isBlank())
                .toList();
    }

    public static List<String> run(List<String> command, List<String> input, Path folder)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectInput(Files.write(folder.resolve("input"), input).toFile())
                .redirectErrorStream(true)
                .start();
        List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
        assertThat(process.waitFor()).as(() -> lines.get(lines.size() - 1)).isZero();
        return lines;
    }

    /** Where Debian puts its servers. */
    private static Stream<String> offThePath() {
        File[] versions = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        return Stream.concat(Stream.of("/usr/sbin"), Arrays.stream(versions).map(version -> version + "/bin"));
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
