package org.unitutor.engine.notation.working;

import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Position;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.text.Source;

/**
 * A stretch of a pasted derivation, which knows where it was typed.
 *
 * @param source the lines that it is in, with their markup expanded
 * @param firstLine the number of the first of those lines
 */
public record Passage(Source source, int firstLine, int from, int to) {

    public static final String FIELD = "working";

    public String text() {
        return source.quote(from, to);
    }

    public int line() {
        return firstLine - 1 + source.position(from).line();
    }

    public int lastLine() {
        return firstLine - 1 + source.position(Math.max(from, to - 1)).line();
    }

    Passage between(int start, int end) {
        return new Passage(source, firstLine, start, end);
    }

    /** The fault {@code read.<key>} at the start of this passage. */
    public Unreadable fault(String key, String... args) {
        return new Unreadable(locate(Unreadable.of(FIELD, key, args).fault()));
    }

    /** A fault that was found in this passage's text, at its place in the whole derivation. */
    public Fault locate(Fault inText) {
        String text = source.text();
        int index = from;
        for (int line = 1; line < inText.line() && text.indexOf('\n', index) >= 0; line++) {
            index = text.indexOf('\n', index) + 1;
        }
        int columns = Math.min(inText.column() - 1, text.codePointCount(index, text.length()));
        Position at = source.position(Math.min(to, text.offsetByCodePoints(index, columns)));
        return new Fault(FIELD, firstLine - 1 + at.line(), at.column(), inText.message(), inText.mend());
    }
}
