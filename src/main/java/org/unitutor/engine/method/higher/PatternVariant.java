package org.unitutor.engine.method.higher;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.rules.Site;

/**
 * One of the equally good ways to take a step with Miller's rules. The solver takes the first.
 *
 * @param choice which variable is pruned, or whether flex-different binds both variables at once
 * @param order the order of the new variable's arguments
 */
record PatternVariant(int choice, int order) {
    /** The orders are tried for up to four arguments. */
    private static final int MOST_ORDERS = 4 * 3 * 2;

    static PatternVariant of(Site at) {
        int number = Math.max(0, at.branch() - 1);
        return new PatternVariant(number / MOST_ORDERS, number % MOST_ORDERS);
    }

    /** The variants of one choice, when the new variable has this many arguments. */
    static Stream<PatternVariant> orders(int choice, int arguments) {
        int orders =
                arguments > 4 ? 1 : IntStream.rangeClosed(1, arguments).reduce(1, (product, next) -> product * next);
        return IntStream.range(0, orders).mapToObj(order -> new PatternVariant(choice, order));
    }

    /** What stands for it in {@link Site#branch}. */
    int number() {
        return choice * MOST_ORDERS + order + 1;
    }

    /** The arguments in this variant's order. */
    <T> List<T> ordered(List<T> arguments) {
        List<T> left = new ArrayList<>(arguments);
        List<T> ordered = new ArrayList<>();
        for (int rest = order; !left.isEmpty(); rest /= left.size() + 1) {
            ordered.add(left.remove(rest % left.size()));
        }
        return ordered;
    }
}
