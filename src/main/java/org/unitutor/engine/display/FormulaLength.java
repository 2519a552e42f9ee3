package org.unitutor.engine.display;

/** Measures formulas by writing them nowhere. It stops early, so a formula may be exponentially long. */
public final class FormulaLength extends PlainPen {
    /** Unwinds the writing of a formula that has proved too long. */
    private static final class TooLongException extends RuntimeException {
        TooLongException() {
            super(null, null, false, false);
        }
    }

    /** About how many characters a sentence has of its own. */
    private static final int SENTENCE = 20;

    private final long most;
    private long length;

    private FormulaLength(long most) {
        this.most = most;
    }

    /** How many characters the formulas take as plain text, or some number above {@code most} if they take more. */
    public static long length(Iterable<? extends Formula> formulas, long most) {
        FormulaLength ruler = new FormulaLength(most);
        try {
            formulas.forEach(formula -> formula.write(ruler));
            return ruler.length;
        } catch (TooLongException enough) {
            return ruler.length;
        }
    }

    private void count(int characters) {
        length += characters;
        if (length > most) {
            throw new TooLongException();
        }
    }

    @Override
    public void text(String text) {
        count(text.length());
    }

    @Override
    public void sentence(Message message) {
        count(SENTENCE);
        message.args().forEach(argument -> argument.write(this));
    }
}
