package org.unitutor.engine.generate;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Lane;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.term.Dice;

/** Makes a problem for a method that searches, by drawing problems at random until one ends as the recipe asks. */
public record SearchProblemGenerator(MethodCard card, Sampler sampler, TrialSolver solver) {
    /** Draws a problem in Prolog's notation. Its context allows {@code X}, {@code h(X)}, {@code g(X)} and {@code g(X, X)}. */
    @FunctionalInterface
    public interface Sampler {
        ProblemText draw(Dice dice, int difficulty);
    }

    /** Solves a problem with its trace. There is no result if that takes much work, or the problem has no variable. */
    @FunctionalInterface
    public interface TrialSolver {
        Optional<Result> cheaply(ProblemText text, Limits limits, int wanted);
    }

    private static final int MOST_DRAWS = 2_000;
    private static final int DRAWS_FOR_A_FAILURE = 60;
    private static final int MOST_UNIFIERS = 7;
    private static final int PERCENT_UNSOLVABLE = 15;

    /** No clock has a say, so that a recipe gives the same problem on every machine. */
    static final Limits UNHURRIED =
            new Limits(TextLimits.DEFAULT, new Budget(2_000, 1L << 20, Duration.ofDays(1)), 1L << 20, Lane.OPEN);

    public ProblemText generate(Recipe recipe) {
        Dice dice = new Dice(recipe.seed());
        Recipe.Ending ending = possibleEnding(recipe);
        int difficulty = recipe.difficulty();
        boolean fails = ending == null ? dice.chance(PERCENT_UNSOLVABLE) : ending != Recipe.Ending.SOLVED;
        Optional<ProblemText> natural = fails
                ? draw(dice, difficulty, DRAWS_FOR_A_FAILURE, result -> failing(recipe, result))
                : Optional.empty();
        return natural.orElseGet(() -> {
            ProblemText solvable = draw(dice, difficulty, MOST_DRAWS, result -> solvable(difficulty, result))
                    .orElseThrow();
            return fails && ending != null ? spoiled(solvable, ending) : solvable;
        });
    }

    /** Every {@code wanted} draw that suits the recipe. Where a failure of one kind is asked for, a solvable draw is given that obstacle. */
    public Stream<ProblemText> candidates(Recipe recipe, Predicate<ProblemText> wanted) {
        Dice dice = new Dice(recipe.seed());
        Recipe.Ending ending = possibleEnding(recipe);
        // Lambda problems that may also fail have one unifier at most, as at the lower levels.
        int level = ending == null && card.has(MethodCard.Trait.CONSTRAINS)
                ? Math.min(2, recipe.difficulty())
                : recipe.difficulty();
        return Stream.generate(() -> sampler.draw(dice, recipe.difficulty()))
                .filter(wanted)
                .flatMap(text -> solver
                        .cheaply(text, UNHURRIED, MOST_UNIFIERS + 1)
                        .flatMap(result -> {
                            if (failing(recipe, result)) {
                                return Optional.of(text);
                            }
                            return ending == null || ending == Recipe.Ending.SOLVED
                                    ? Optional.of(text).filter(any -> solvable(level, result))
                                    : Optional.of(spoiled(text, ending))
                                            .filter(any -> result.complete()
                                                    && result.failure().isEmpty());
                        })
                        .stream());
    }

    private Recipe.@Nullable Ending possibleEnding(Recipe recipe) {
        if (recipe.outcome() == Recipe.Ending.ARITY && card.has(MethodCard.Trait.LAMBDAS)) {
            throw Unreadable.of("outcome", "no-arity-failure");
        }
        return recipe.outcome();
    }

    private static boolean failing(Recipe recipe, Result result) {
        Recipe.Ending ending = recipe.outcome();
        return result.trace().rows().size() > recipe.difficulty()
                && result.failure()
                        .filter(failure -> ending == null || failure.kind().equals(Ids.of(ending)))
                        .isPresent();
    }

    private boolean solvable(int difficulty, Result result) {
        boolean unitary = card.has(MethodCard.Trait.UNITARY);
        return result.complete()
                && result.trace().rows().size() > (unitary ? difficulty : difficulty + 1)
                && result.solutions().size() >= (difficulty < 3 || unitary ? 1 : 2)
                && result.solutions().size() <= Math.min(MOST_UNIFIERS, 2 * difficulty);
    }

    private Optional<ProblemText> draw(Dice dice, int difficulty, int draws, Predicate<Result> wanted) {
        for (int i = 0; i < draws; i++) {
            ProblemText text = sampler.draw(dice, difficulty);
            if (solver.cheaply(text, UNHURRIED, MOST_UNIFIERS + 1)
                    .filter(wanted)
                    .isPresent()) {
                return Optional.of(text);
            }
        }
        return Optional.empty();
    }

    private static ProblemText spoiled(ProblemText text, Recipe.Ending ending) {
        String obstacle = switch (ending) {
            case ARITY -> "g(X) ≡ g(X, X)";
            case OCCURS -> "X ≡ g(X)";
            default -> "g(X) ≡ h(X)";
        };
        return new ProblemText(text.problem() + ", " + obstacle, text.notation(), text.context());
    }
}
