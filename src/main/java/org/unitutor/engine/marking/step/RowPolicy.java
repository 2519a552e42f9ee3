package org.unitutor.engine.marking.step;

/**
 * How closely a typed row is held to the equation and the rule that its move names. Stored derivations are replayed, so a
 * method must keep its policy.
 *
 * @param steps how many steps one row may take at once
 * @param states how many states the search for those steps may visit
 * @param characters how many characters' worth of states that search may look at
 * @param namesBind a row of several steps must start at the named place, and use the named rule
 * @param blamesRule a wrong row under a rule that does not apply is refused for its rule
 */
public record RowPolicy(int steps, int states, long characters, boolean namesBind, boolean blamesRule) {
    /** For a derivation with one branch. */
    public static final RowPolicy TABLE = new RowPolicy(6, Integer.MAX_VALUE, 2_000_000, true, true);

    /** For a search, in which each state has many steps. */
    public static final RowPolicy SEARCH = new RowPolicy(5, 4_000, 10_000_000, false, false);

    public RowPolicy withoutBlame() {
        return new RowPolicy(steps, states, characters, namesBind, false);
    }
}
