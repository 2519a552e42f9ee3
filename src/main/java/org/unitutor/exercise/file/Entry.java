package org.unitutor.exercise.file;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value in a problem-set file, with its line. Every scalar is text, so YAML never turns {@code no} into false.
 *
 * @param text the scalar. A list or map on one line has its text too, which is how an unquoted {@code {X = Y}} works
 */
record Entry(
        int line,
        @Nullable String text,
        @Nullable List<Entry> items,
        @Nullable Map<String, Entry> keys) {
    static Entry of(int line, String text) {
        return new Entry(line, text, null, null);
    }

    static Entry of(int line, Map<String, Entry> keys) {
        return new Entry(line, null, null, keys);
    }

    static Entry of(int line, List<Entry> items) {
        return new Entry(line, null, items, null);
    }

    boolean isBlank() {
        return text != null && text.isBlank();
    }
}
