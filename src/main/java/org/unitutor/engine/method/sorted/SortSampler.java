package org.unitutor.engine.method.sorted;

import java.util.List;
import java.util.stream.Collectors;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.term.Dice;

/** Draws problems: about subsorts alone at levels 1 and 2, and with an overloaded sum after that. */
final class SortSampler {
    private static final List<String> VARIABLES = List.of("X", "Y", "Z", "W");

    private static final String ANIMALS = """
            sort housedog < dog pet < animal
            sort housecat < cat pet < animal
            const lassie : housedog
            op g h : animal -> animal
            op g : dog -> dog
            op g : animal -> animal -> animal
            """;

    private static final String NUMBERS = """
            sort even odd < int
            const 0 : even
            op + : int -> int -> int
            op + : even -> even -> even
            op + : odd -> odd -> even
            op g h : int -> int
            op g : even -> odd
            op g : odd -> even
            op g : int -> int -> int
            """;

    private SortSampler() {}

    static ProblemText draw(Dice dice, int difficulty) {
        boolean animals = difficulty < 3;
        List<String> sorts =
                animals ? List.of("dog", "cat", "pet", "pet", "animal") : List.of("even", "odd", "int", "int");
        int depth = (difficulty + 1) / 2;
        String problem = "g(%s, %s) ≡ g(%s, %s)"
                .formatted(
                        term(dice, depth, animals),
                        term(dice, 0, animals),
                        term(dice, difficulty / 5, animals),
                        term(dice, difficulty / 2, animals));
        String variables = VARIABLES.stream()
                .filter(name -> name.equals("X") || problem.contains(name))
                .map(name -> "var " + name + " : " + dice.pick(sorts))
                .collect(Collectors.joining("\n"));
        return new ProblemText(problem, Notation.PROLOG, (animals ? ANIMALS : NUMBERS) + variables);
    }

    private static String term(Dice dice, int depth, boolean animals) {
        if (depth == 0 || dice.chance(25)) {
            return dice.chance(90) ? dice.pick(VARIABLES) : animals ? "lassie" : "0";
        }
        return animals || dice.chance(30)
                ? "g(" + term(dice, depth - 1, animals) + ")"
                : "(" + term(dice, depth - 1, false) + " + " + term(dice, depth - 1, false) + ")";
    }
}
