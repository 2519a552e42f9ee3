package org.unitutor.engine.notation;

/**
 * How much one text may hold.
 *
 * @param nesting how deep brackets may nest
 * @param names how many different names and numbers there may be, with each {@code _} a name of its own
 */
public record TextLimits(int nesting, int names) {
    public static final TextLimits DEFAULT = new TextLimits(2_000, 300_000);
}
