package org.unitutor.engine.method.rewriting;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.term.Dice;

/** Draws problems about appending lists or adding numerals, with more calls and a longer result at each level. */
final class RewriteSampler {
    private RewriteSampler() {}

    static ProblemText draw(Dice dice, int difficulty) {
        boolean lists = dice.chance(60);
        String context = lists
                ? "rule app(nil, Z) -> Z\nrule app(X.Y, Z) -> X.app(Y, Z)"
                : "rule plus(0, Y) -> Y\nrule plus(s(X), Y) -> s(plus(X, Y))";
        String problem = call(dice, lists, (difficulty + 1) / 2) + " ≡ "
                + value(dice, lists, 1 + difficulty / 2 + dice.below(2));
        return new ProblemText(problem, Notation.PROLOG, context);
    }

    private static String call(Dice dice, boolean lists, int calls) {
        if (calls == 0) {
            return dice.chance(70) ? dice.pick(List.of("X", "Y", "Z")) : value(dice, lists, 1);
        }
        int left = dice.below(calls);
        return (lists ? "app(" : "plus(") + call(dice, lists, left) + ", " + call(dice, lists, calls - 1 - left) + ")";
    }

    private static String value(Dice dice, boolean lists, int size) {
        return lists
                ? Stream.generate(() -> dice.pick(List.of("a.", "a.", "b.")))
                        .limit(size)
                        .collect(Collectors.joining("", "", "nil"))
                : "s(".repeat(size) + "0" + ")".repeat(size);
    }
}
