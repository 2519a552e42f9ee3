package org.unitutor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** Finds the outside programs that some tests need. */
public final class Programs {
    private Programs() {}

    /** Skips the test if none of the programs is installed. Where CI is set, it fails the test instead. */
    public static Path require(String... names) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String reason = names[0] + " is not installed";
        if (System.getenv("CI") != null) {
            assertThat(found).as(reason).isPresent();
        }
        Assumptions.assumeTrue(found.isPresent(), reason);
        return found.orElseThrow();
    }
}
