package org.unitutor.engine.display;

/** A medium, such as plain text or HTML. Every string it is given is text, which the pen escapes as needed. */
public interface Pen {
    /** The symbol that starts a lambda term, as it is typed. */
    String LAMBDA = "\\";

    void variable(String name);

    void symbol(String name);

    /** A symbol as it is set in type, for pens whose output is not read back. */
    static String typeset(String symbol) {
        return symbol.equals(" -> ") ? " → " : symbol.equals(LAMBDA) ? "λ" : symbol;
    }

    /** The number in subscript digits. */
    static String subscript(int number) {
        StringBuilder digits = new StringBuilder();
        Integer.toString(number).chars().forEach(digit -> digits.append((char) (digit - '0' + '₀')));
        return digits.toString();
    }

    void text(String text);

    /** The sign between the sides of an equation. */
    void equalsSign();

    /** The number of a node, after its symbol. */
    default void tag(int number) {
        text("#" + number);
    }

    default void lineBreak() {
        text("; ");
    }

    void sentence(Message message);

    void begin(Mark mark);

    void end(Mark mark);
}
