package org.unitutor.engine.notation.shape;

import org.unitutor.engine.notation.text.Source;

/**
 * A problem that was written informally, rewritten as plain equations or terms.
 *
 * @param kind what was taken to be informal. It names the messages that describe this reading and the literal one
 */
public record Restatement(Source source, InformalForm kind, Fit fit) {
    public enum InformalForm {
        /** Words, signs or a frame round the terms. */
        WORDS,
        /** {@code s = …, t = …} */
        NAMED,
        /** {@code unify('f(x)', 'f(a)')} */
        QUOTED
    }

    /** How it compares with taking the text literally. */
    public enum Fit {
        /** Nobody means the literal reading. */
        SURE,
        /** It is taken, and the literal reading is offered. */
        LIKELY,
        /** The literal reading is taken, and this one is offered. */
        POSSIBLE
    }

    public String text() {
        return source.quote(0, source.text().length()).replace("  = ", " = ");
    }
}
