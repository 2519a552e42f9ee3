package org.unitutor.engine.term;

import java.util.List;
import java.util.Random;

/** Seeded random choices, and small terms in Prolog's notation. A seed gives the same throws on every JDK. */
public final class Dice {
    private static final List<String> VARIABLES = List.of("X", "Y", "Z", "W", "U", "V");
    private static final List<String> CONSTANTS = List.of("a", "b", "c");

    private final Random random;

    public Dice(long seed) {
        // Random starts alike for neighbouring seeds, and drops their top bits.
        long mixed = (seed ^ (seed >>> 32)) * 0x9E3779B97F4A7C15L;
        random = new Random(mixed ^ (mixed >>> 29));
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean chance(int percent) {
        return below(100) < percent;
    }

    public <T> T pick(List<T> items) {
        return items.get(below(items.size()));
    }

    public static List<Var> variables(int count) {
        return VARIABLES.stream().limit(count).map(Var::new).toList();
    }

    public App constant() {
        return App.of(Symbol.named(pick(CONSTANTS)));
    }

    /** A term over these variables, f with two arguments, and g and h with one. */
    public Term term(int depth, List<Var> variables) {
        if (depth == 0 || chance(35)) {
            return !variables.isEmpty() && chance(60) ? pick(variables) : constant();
        }
        return chance(40)
                ? App.of(Symbol.named("f"), term(depth - 1, variables), term(depth - 1, variables))
                : App.of(Symbol.named(chance(70) ? "g" : "h"), term(depth - 1, variables));
    }
}
