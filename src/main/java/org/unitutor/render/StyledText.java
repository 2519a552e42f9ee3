package org.unitutor.render;

import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Mark;

/** A stretch of a formula that is all set in one way. {@code mark} is null, or one of the marks that stand out. */
public record StyledText(
        String text, TextStyle kind, @Nullable Mark mark) {

    public enum TextStyle {
        TEXT,
        VARIABLE,
        /** A node's number, as a subscript. */
        TAG,
        LINE_BREAK
    }

    public StyledText with(String other) {
        return new StyledText(other, kind, mark);
    }
}
