package org.unitutor.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The {@link Signatures} of some types, by the types' binary names. In a file, each type's are indented under its name. */
record Surface(Map<String, Set<String>> types) {
    private static final Pattern OWN_TYPE = Pattern.compile("org\\.unitutor\\.[\\w.$]*\\w");

    /** These types as the loader has them, with their nested types and every type that their signatures mention. */
    static Surface of(Collection<String> names, ClassLoader loader) {
        Map<String, Set<String>> types = new TreeMap<>();
        Deque<String> waiting = new ArrayDeque<>(names);
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            if (!types.containsKey(name)) {
                load(name, loader).map(Signatures::of).ifPresent(signatures -> {
                    types.put(name, signatures);
                    signatures.stream()
                            .flatMap(signature -> OWN_TYPE.matcher(signature).results())
                            .map(MatchResult::group)
                            .forEach(waiting::add);
                });
            }
        }
        return new Surface(types);
    }

    private static Optional<Class<?>> load(String name, ClassLoader loader) {
        try {
            return Optional.of(Class.forName(name, false, loader));
        } catch (ClassNotFoundException gone) {
            return Optional.empty();
        }
    }

    static Surface read(Path file) throws IOException {
        Map<String, Set<String>> types = new TreeMap<>();
        Set<String> signatures = new TreeSet<>();
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(" ")) {
                signatures.add(line.strip());
            } else {
                signatures = new TreeSet<>();
                types.put(line, signatures);
            }
        }
        return new Surface(types);
    }

    void write(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        types.forEach((name, signatures) -> {
            lines.add(name);
            signatures.forEach(signature -> lines.add("  " + signature));
        });
        Files.write(file, lines);
    }

    /** What would break a program that was written for this surface, if it ran with the loader's types instead. */
    List<String> breaksIn(ClassLoader loader) {
        Map<String, Set<String>> newer = of(types.keySet(), loader).types;
        List<String> breaks = new ArrayList<>();
        types.forEach((name, before) -> {
            Set<String> now = newer.get(name);
            if (now == null) {
                breaks.add(name + " is gone");
                return;
            }
            before.stream()
                    .filter(signature -> !Signatures.isDuty(signature) && !now.contains(signature))
                    .forEach(signature -> breaks.add(name + " has lost: " + signature));
            if (before.contains(Signatures.OPEN)) {
                now.stream()
                        .filter(signature -> Signatures.isDuty(signature) && !before.contains(signature))
                        .forEach(signature -> breaks.add(name + " now says: " + signature));
            }
        });
        return breaks;
    }
}
