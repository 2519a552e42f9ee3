package org.unitutor.exercise.file;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Alternative;

/**
 * Something wrong in a file.
 *
 * @param question the id of the question that it is in
 * @param key the key or column that it is in
 */
public record FileFault(
        int line, @Nullable String question, @Nullable String key, Formula message, List<Alternative> alternatives) {
    public FileFault(int line, @Nullable String question, @Nullable String key, Formula message) {
        this(line, question, key, message, List.of());
    }

    public static FileFault at(int line, Formula message) {
        return new FileFault(line, null, null, message);
    }
}
