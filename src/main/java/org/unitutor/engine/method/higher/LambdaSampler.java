package org.unitutor.engine.method.higher;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.term.Dice;

/** Draws problems over f with two arguments and g and h with one, with deeper terms at each level. */
final class LambdaSampler {
    private LambdaSampler() {}

    /** Each free variable has a number of arguments of its own, so that every problem is well typed. */
    static ProblemText pattern(Dice dice, int difficulty) {
        List<String> bound = List.of("x", "y", "z").subList(0, difficulty < 4 ? 2 : 3);
        Supplier<String> flexible = () -> {
            List<String> free = new ArrayList<>(bound);
            String first = free.remove(dice.below(free.size()));
            return dice.chance(40)
                    ? "G(" + first + ")"
                    : dice.pick(List.of("F(", "H(")) + first + ", " + dice.pick(free) + ")";
        };
        Supplier<String> leaf =
                () -> dice.chance(15 * difficulty - 15) ? flexible.get() : dice.chance(75) ? dice.pick(bound) : "a";
        String left =
                difficulty < 3 ? flexible.get() : "f(" + flexible.get() + ", " + term(dice, difficulty / 4, leaf) + ")";
        String right = "f(" + term(dice, (difficulty + 1) / 2, leaf) + ", "
                + (difficulty < 3 ? leaf.get() : flexible.get()) + ")";
        String prefix = "\\" + String.join(" ", bound) + ". ";
        return new ProblemText(prefix + left + " ≡ " + prefix + right, Notation.PROLOG, "");
    }

    static ProblemText huet(Dice dice, int difficulty) {
        Supplier<String> constant = () -> dice.pick(List.of("a", "b", "c"));
        Supplier<String> equation = () -> "F(" + term(dice, difficulty / 4, constant)
                + (difficulty < 3 ? "" : ", " + constant.get()) + ") ≡ " + term(dice, (difficulty + 2) / 2, constant);
        return new ProblemText(
                equation.get() + (dice.chance(15 * difficulty) ? ", " + equation.get() : ""), Notation.PROLOG, "");
    }

    /** Two values of one function. One constant of the second may be changed, which often leaves no unifier. */
    static ProblemText huetPair(Dice dice, int difficulty) {
        List<String> constants = List.of("a", "b", "c");
        String equation =
                "F(#) ≡ " + term(dice, (difficulty + 2) / 2, () -> dice.chance(50) ? "#" : dice.pick(constants));
        int argument = dice.below(constants.size());
        String first = equation.replace("#", constants.get(argument));
        StringBuilder second = new StringBuilder(
                equation.replace("#", constants.get((argument + 1 + dice.below(2)) % constants.size())));
        if (dice.chance(50)) {
            int last = constants.stream().mapToInt(second::lastIndexOf).max().orElseThrow();
            second.replace(last, last + 1, dice.pick(constants));
        }
        return new ProblemText(first + ", " + second, Notation.PROLOG, "");
    }

    private static String term(Dice dice, int depth, Supplier<String> leaf) {
        if (depth == 0 || dice.chance(25)) {
            return leaf.get();
        }
        return dice.chance(40)
                ? "f(" + term(dice, depth - 1, leaf) + ", " + term(dice, depth - 1, leaf) + ")"
                : dice.pick(List.of("g(", "h(")) + term(dice, depth - 1, leaf) + ")";
    }
}
