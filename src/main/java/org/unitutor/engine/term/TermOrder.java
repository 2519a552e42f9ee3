package org.unitutor.engine.term;

/** The order in which normal forms keep operands: named variables, new ones by number, constants, then other terms. */
public final class TermOrder {
    private TermOrder() {}

    public static int compare(Term first, Term second) {
        if (!(first instanceof App s && second instanceof App t)) {
            if (first instanceof Var x && second instanceof Var y) {
                int order = Integer.compare(rank(x), rank(y));
                return order != 0 ? order : x.name().compareTo(y.name());
            }
            return first instanceof Var ? -1 : 1;
        }
        int order = Integer.compare(s.arity(), t.arity());
        order = order != 0 ? order : s.symbol().name().compareTo(t.symbol().name());
        order = order != 0
                ? order
                : Boolean.compare(s.symbol().numeric(), t.symbol().numeric());
        for (int i = 0; order == 0 && i < s.arity(); i++) {
            order = compare(s.arg(i), t.arg(i));
        }
        return order;
    }

    private static int rank(Var variable) {
        return variable.name().charAt(0) == '_' ? variable.name().length() : 0;
    }
}
