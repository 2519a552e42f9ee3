package org.unitutor.engine.generate;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.term.Dice;

/** Makes problems of one size, so that no student's is harder than another's. It takes the first candidate that fits. */
public record FairGenerator(
        MethodCard card,
        BiFunction<Recipe, Predicate<ProblemText>, Stream<ProblemText>> candidates,
        SearchProblemGenerator.TrialSolver solver) {

    /** A candidate, solved. */
    public record Measured(ProblemText text, int rows, boolean solvable) {}

    private static final int MOST_CANDIDATES = 50_000;
    private static final int MOST_SOLUTIONS = 50;
    private static final int PERCENT_UNSOLVABLE = 45;

    /** A search that fails is a poorer exercise than one that finds a set of unifiers. */
    private static final int PERCENT_UNSOLVABLE_SEARCHES = 25;

    public ProblemText generate(Recipe recipe) {

        ProblemSize size = ProblemSizes.of(card.id(), recipe).orElse(null);
        if (size == null) {
            return candidates.apply(recipe, any -> true).findFirst().orElseThrow();
        }
        // The outcome is settled first, since otherwise the commoner one at this size would crowd the other out.
        boolean mixed = size.characters() > 0;
        boolean solvable = !new Dice(~recipe.seed())
                .chance(card.has(MethodCard.Trait.SETS) ? PERCENT_UNSOLVABLE_SEARCHES : PERCENT_UNSOLVABLE);
        return candidates
                .apply(recipe, size::fitsText)
                .limit(MOST_CANDIDATES)
                .map(this::measure)
                .filter(found -> size.fitsRows(found.rows) && (!mixed || found.solvable == solvable))
                .findFirst()
                .orElseThrow()
                .text;
    }

    public Measured measure(ProblemText text) {
        Result result = solver.cheaply(text, SearchProblemGenerator.UNHURRIED, MOST_SOLUTIONS)
                .orElseThrow();
        return new Measured(text, result.trace().rows().size(), result.failure().isEmpty());
    }
}
