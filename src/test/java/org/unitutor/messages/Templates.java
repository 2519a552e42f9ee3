package org.unitutor.messages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The Thymeleaf templates, as text. */
final class Templates {
    private Templates() {}

    /** Each without its comments, by its path. */
    static Map<Path, String> all() throws IOException {
        Map<Path, String> templates = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(Path.of("src/main/resources/templates"))) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                templates.put(path, Files.readString(path).replaceAll("(?s)<!--.*?-->", ""));
            }
        }
        return templates;
    }
}
