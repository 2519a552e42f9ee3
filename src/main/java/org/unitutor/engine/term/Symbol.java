package org.unitutor.engine.term;

/** The name of a constant or function. The number {@code 2} and the atom {@code '2'} differ in {@code numeric}. */
public record Symbol(String name, boolean numeric) {
    public static final Symbol CONS = named(".");
    public static final Symbol NIL = named("[]");
    public static final Symbol TUPLE = named(",");

    public static Symbol named(String name) {
        return new Symbol(name, false);
    }

    public static Symbol number(String digits) {
        return new Symbol(digits, true);
    }
}
