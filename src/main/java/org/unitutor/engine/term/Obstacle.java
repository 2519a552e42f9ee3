package org.unitutor.engine.term;

import java.util.Locale;

/** Why two terms cannot be made equal. */
public enum Obstacle {
    /** Two different names meet. */
    CLASH,
    /** Two different numbers of arguments meet. */
    ARITY,
    /** A term would have to contain itself. */
    OCCURS,
    /** A term does not have the sort that is asked for. */
    SORT,
    /** A free variable would have to mention a bound one. */
    SCOPE;

    /** What keeps two different heads apart. The name is looked at first. */
    public static Obstacle between(App left, App right) {
        return left.symbol().equals(right.symbol()) ? ARITY : CLASH;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
