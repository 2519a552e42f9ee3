package org.unitutor.exercise.file;

import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;

/**
 * Something wrong in a file.
 *
 * @param question the id of the question that it is in
 * @param key the key or column that it is in
 */
public record FileFault(
        int line, @Nullable String question, @Nullable String key, Formula message) {
    public static FileFault at(int line, String message) {
        return new FileFault(line, null, null, Formula.text(message));
    }
}
