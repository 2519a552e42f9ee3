package org.unitutor.exercise.file;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value in a problem-set file, with its line. Every scalar is text, so YAML never turns {@code no} into false.
 *
 * @param text the scalar. A list or map on one line has its text too, which is how an unquoted {@code {X = Y}} works
 */
record FileValue(
        int line,
        @Nullable String text,
        @Nullable List<FileValue> items,
        @Nullable Map<String, FileValue> keys) {
    static FileValue of(int line, String text) {
        return new FileValue(line, text, null, null);
    }

    static FileValue of(int line, Map<String, FileValue> keys) {
        return new FileValue(line, null, null, keys);
    }

    static FileValue of(int line, List<FileValue> items) {
        return new FileValue(line, null, items, null);
    }

    boolean isBlank() {
        return text != null && text.isBlank();
    }
}
