package org.unitutor;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded problems in Prolog's syntax. They are built as text, with no help from the code under test. */
public final class RandomProblems {
    public static final List<String> VARIABLES = List.of("A", "B", "X", "Y", "Z");

    private final Random random;

    public RandomProblems(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public String problem() {
        return IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> String.join(" = ", pair(1 + random.nextInt(3))))
                .collect(Collectors.joining(", "));
    }

    public String term(int depth) {
        return pair(depth).get(0);
    }

    public <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Two terms that mostly have the same shape, since unrelated ones nearly always clash at once. */
    private List<String> pair(int depth) {
        int roll = random.nextInt(20);
        if (depth == 0) {
            return roll < 2 ? List.of("a", "a") : List.of(leaf(), leaf());
        }
        if (roll < 6) {
            return roll < 3 ? List.of(pick(VARIABLES), term(depth - 1)) : List.of(term(depth - 1), pick(VARIABLES));
        }
        List<String> shapes =
                List.of("g(%s)", "f(%s)", "f(%s, %s)", "f(%s, %s)", "h(%s, %s, %s)", "(%s + %s)", "[%s|%s]");
        String shape = pick(shapes);
        List<List<String>> args = List.of(pair(depth - 1), pair(depth - 1), pair(0));
        return List.of(fill(shape, args, 0), fill(roll == 19 ? pick(shapes) : shape, args, 1));
    }

    private static String fill(String shape, List<List<String>> args, int side) {
        return shape.formatted(args.stream().map(pair -> pair.get(side)).toArray());
    }

    private String leaf() {
        return random.nextInt(4) == 0 ? pick(List.of("a", "b", "1")) : pick(VARIABLES);
    }
}
