package org.unitutor.engine.method.equational;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.term.Dice;

/** Draws problems: commutative ones at levels 1 and 2, then a unit or idempotence, then AC, then two theories at once. */
final class TheorySampler {
    private TheorySampler() {}

    static ProblemText draw(Dice dice, int difficulty) {
        String context = switch (difficulty) {
            case 1, 2 -> "theory * : comm";
            case 3 -> dice.pick(List.of("theory * : unit(e)", "theory * : idem", "theory * : comm unit(e)"));
            case 4 -> "theory * : assoc comm";
            default -> "theory * : assoc comm unit(e)\ntheory + : comm";
        };
        String problem = difficulty == 2 || difficulty == 3
                ? "p(%s, %s) ≡ p(%s, %s)"
                        .formatted(product(dice, 2), product(dice, 1), product(dice, 2), product(dice, 1))
                : product(dice, difficulty) + " ≡ " + product(dice, difficulty);
        return new ProblemText(problem, Notation.PROLOG, context);
    }

    private static String product(Dice dice, int difficulty) {
        return Stream.generate(() -> operand(dice, difficulty))
                .limit(difficulty < 4 ? 2 : 2 + dice.below(2))
                .collect(Collectors.joining(" * "));
    }

    private static String operand(Dice dice, int difficulty) {
        if (difficulty == 5 && dice.chance(35)) {
            return "(" + leaf(dice) + " + " + leaf(dice) + ")";
        }
        return difficulty > 1 && dice.chance(25) ? "f(" + leaf(dice) + ")" : leaf(dice);
    }

    private static String leaf(Dice dice) {
        return dice.pick(List.of("X", "Y", "Z", "W", "a", "b", "c"));
    }
}
