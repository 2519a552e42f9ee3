package org.unitutor.exercise.file;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Alternative;
import org.unitutor.exercise.spec.InvalidValueException;

/** One map of a file, read key by key. A faulty value is noted and left out, so that all faults are found in one pass. */
final class FileSection {
    private final Map<String, FileValue> entries = new HashMap<>();
    private final Set<String> empty = new HashSet<>();
    private final List<FileFault> faults;
    private final int line;
    private final @Nullable String question;

    /** Keys may be written in any case. */
    FileSection(FileValue entry, Collection<String> known, @Nullable String question, List<FileFault> faults) {
        this.faults = faults;
        this.question = question;
        line = entry.line();
        if (entry.keys() == null) {
            fault(null, Message.of("file.keys-wanted", known.iterator().next()));
            return;
        }
        entry.keys().forEach((written, value) -> {
            String nearest = Collections.min(known, Comparator.comparing(key -> distance(key, written)));
            if (distance(nearest, written) > 0) {
                faults.add(new FileFault(
                        value.line(),
                        question,
                        written,
                        ProblemSetFile.KEYS.contains(written)
                                ? Message.of("file.set-key", written)
                                : Message.of("file.unknown-key", written, nearest)));
            } else if (value.isBlank()) {
                empty.add(nearest);
            } else if (entries.put(nearest, value) != null) {
                fault(nearest, Message.of("file.repeated-key", nearest));
            }
        });
    }

    static int distance(String key, String written) {
        return LevenshteinDistance.getDefaultInstance()
                .apply(CsvTable.key(key), CsvTable.key(written.substring(0, Math.min(written.length(), 40))));
    }

    int line() {
        return line;
    }

    /** Whether the key is there with no value, which counts as if it were left out. */
    boolean isEmpty(String key) {
        return empty.contains(key) && !entries.containsKey(key);
    }

    Optional<FileValue> entry(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    Optional<String> text(String key) {
        return entry(key).flatMap(entry -> {
            if (entry.text() == null || entry.text().indexOf('\0') >= 0) {
                fault(key, Message.of("file.not-text", key));
                return Optional.empty();
            }
            return Optional.of(entry.text().strip());
        });
    }

    /** The parser says what is wrong by an {@link InvalidValueException}. */
    <T> Optional<T> parse(String key, Function<String, T> parser) {
        try {
            return text(key).map(parser);
        } catch (InvalidValueException wrong) {
            fault(key, wrong.about(key));
            return Optional.empty();
        }
    }

    /** A single value is a list of one. */
    List<FileValue> list(String key) {
        return entry(key)
                .map(entry -> requireNonNullElse(entry.items(), List.of(entry)))
                .orElse(List.of());
    }

    FileSection within(FileValue entry, List<String> known) {
        return new FileSection(entry, known, question, faults);
    }

    void fault(@Nullable String key, Message message) {
        fault(key, message, List.of());
    }

    void fault(@Nullable String key, Formula message, List<Alternative> alternatives) {
        faults.add(new FileFault(
                Optional.ofNullable(key)
                        .flatMap(this::entry)
                        .map(FileValue::line)
                        .orElse(line),
                question,
                key,
                message,
                alternatives));
    }
}
