package org.unitutor.render;

import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Mark;

/** A stretch of a formula that is all set in one way. {@code mark} is null, or one of the marks that stand out. */
public record Piece(String text, Kind kind, @Nullable Mark mark) {

    public enum Kind {
        TEXT,
        VARIABLE,
        /** A node's number, as a subscript. */
        TAG,
        LINE_BREAK
    }

    public Piece with(String other) {
        return new Piece(other, kind, mark);
    }
}
