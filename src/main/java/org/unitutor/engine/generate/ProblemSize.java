package org.unitutor.engine.generate;

import org.unitutor.engine.notation.ProblemText;

/**
 * The size of the problems of one question.
 *
 * @param rows each takes this many rows, or one more
 * @param characters about how long each text is, so that its length does not tell the outcome; 0 if all have one outcome
 */
public record ProblemSize(int rows, int characters) {

    private static final double TOLERANCE = 0.12;

    public boolean fitsRows(int count) {
        return count == rows || count == rows + 1;
    }

    public boolean fitsText(ProblemText text) {
        return characters == 0 || Math.abs(text.problem().length() - characters) <= Math.max(2, characters * TOLERANCE);
    }
}
