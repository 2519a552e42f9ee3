package org.unitutor.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The entry points for Jazzer. See {@code bench/fuzz}. */
public final class Fuzzer {
    private static Target target;

    private Fuzzer() {}

    /** Writes the seeds of a target into a folder. */
    public static void main(String[] args) throws IOException {
        fuzzerInitialize(args);
        Path corpus = Files.createDirectories(Path.of(args[1]));
        List<String> seeds = Seeds.of(target).toList();
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerInitialize(String[] args) {
        target = Target.valueOf(args[0].toUpperCase(Locale.ROOT));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        target.read(input);
    }
}
