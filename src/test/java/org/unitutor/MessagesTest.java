package org.unitutor;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
    /** A whole key in Java, a reader's fault, or a key in a template. */
    private static final Pattern USE = Pattern.compile(
            "(?:Message|Evidence)\\.of\\(\\s*\"([a-z.-]*[a-z])\"\\s*[,)]|(?:tokens|source)\\s*\\.fault\\([^\";]*\"([a-z-]{4,})\"|#\\{([a-z.-]+)[(}]"
                    + "|Unreadable\\.of\\([^,]+,\\s*\"([a-z-]+)\"");

    @Test
    void everyKeyInTheSourceHasASentence() throws IOException {
        Properties sentences = new Properties();
        for (String bundle : Engine.bundles()) {
            sentences.load(new StringReader(Cases.resource(bundle + ".properties")));
        }
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                USE.matcher(Files.readString(file)).results().forEach(use -> used.addAll(keys(use)));
            }
        }
        assertThat(used).hasSizeGreaterThan(80);
        assertThat(used).filteredOn(key -> !sentences.containsKey(key)).isEmpty();
    }

    private static List<String> keys(MatchResult use) {
        String fault = use.group(2) == null ? use.group(4) : use.group(2);
        return fault == null
                ? List.of(requireNonNullElse(use.group(1), use.group(3)))
                : List.of("read." + fault, "read." + fault + ".mend");
    }
}
