package org.unitutor.engine.term;

/** The name of a constant or function. The number {@code 2} and the atom {@code '2'} differ in {@code numeric}. */
public record Symbol(String name, boolean numeric) {
    public static final Symbol CONS = named(".");
    public static final Symbol NIL = named("[]");
    public static final Symbol TUPLE = named(",");

    /** Holds the sides of several equations together, in the traces of methods that work on whole terms. */
    public static final Symbol PACK = new Symbol("⟨⟩", true);

    public static Symbol named(String name) {
        return new Symbol(name, false);
    }

    public static Symbol number(String digits) {
        return new Symbol(digits, true);
    }
}
