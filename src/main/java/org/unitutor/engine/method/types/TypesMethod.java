package org.unitutor.engine.method.types;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.MethodCard.Example;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.rules.SyntacticCalculus;
import org.unitutor.engine.task.Method;
import org.unitutor.engine.task.Task;
import org.unitutor.engine.term.Dice;

/** Type inference, with the problem as the expression and the context as signatures. */
public final class TypesMethod implements Method {
    static final String ID = "types";

    private static final MethodCard CARD = new MethodCard(
            ID,
            "types",
            Set.of(MethodCard.Trait.TYPES),
            Stream.concat(SyntacticCalculus.SIX.stream(), Stream.of("generalise"))
                    .toList(),
            List.of(
                    example("twice", "\\f -> \\x -> f (f x)", ""),
                    example("prelude", "map not", ""),
                    example("bool-char", "True : ['x','y','z']", ""),
                    example("self-application", "\\x -> x x", ""),
                    example("polymorphic-let", "let i = \\x -> x in (i 1, i True)", ""),
                    example("lambda-bound", "\\i -> (i 1, i True)", ""),
                    example("recursion", "let len xs = if null xs then 0 else 1 + len (tail xs) in len", ""),
                    example("own-signatures", "Just . fst", "Just :: a -> Maybe a")));

    private static final List<String> FUNCTIONS =
            List.of("not", "fst", "snd", "head", "tail", "length", "map", "filter", "const");
    private static final int PERCENT_ILL_TYPED = 15;

    private static Example example(String name, String expression, String signatures) {
        return Example.of(name, Notation.TYPES, expression, signatures);
    }

    @Override
    public MethodCard card() {
        return CARD;
    }

    @Override
    public Task read(ProblemText text, Limits limits) {
        return TypesTask.read(text, limits);
    }

    /** Draws functions that use all their parameters, until one ends as the recipe asks. */
    @Override
    public ProblemText generate(Recipe recipe) {
        if (recipe.outcome() == Recipe.Ending.ARITY) {
            throw Unreadable.of("outcome", "no-arity-failure");
        }
        Dice dice = new Dice(recipe.seed());
        Recipe.Ending ending = requireNonNullElse(
                recipe.outcome(), dice.chance(PERCENT_ILL_TYPED) ? Recipe.Ending.CLASH : Recipe.Ending.SOLVED);
        List<String> names = List.of("x", "y", "z").subList(0, recipe.difficulty() < 4 ? 2 : 3);
        while (true) {
            Set<String> unused = new HashSet<>(names);
            String body = body(dice, recipe.difficulty() + 1, names, unused);
            ProblemText text = new ProblemText("\\" + String.join(" ", names) + " -> " + body, Notation.TYPES, "");
            if (unused.isEmpty()
                    && read(text, Limits.DEFAULT)
                            .solve(false, 1)
                            .failure()
                            .map(Failure::kind)
                            .orElse("solved")
                            .equals(Ids.of(ending))) {
                return text;
            }
        }
    }

    /** An expression with this many applications and operators. */
    private static String body(Dice dice, int size, List<String> names, Set<String> unused) {
        if (size == 0) {
            String leaf = dice.chance(85) ? dice.pick(names) : dice.pick(List.of("1", "True", "'c'"));
            unused.remove(leaf);
            return leaf;
        }
        IntFunction<String> part = own -> (own == 0 ? "%s" : "(%s)").formatted(body(dice, own, names, unused));
        int left = dice.below(size);
        return switch (dice.below(5)) {
            case 0 -> dice.pick(FUNCTIONS) + " " + part.apply(size - 1);
            case 1 -> "(" + body(dice, left, names, unused) + ", " + body(dice, size - 1 - left, names, unused) + ")";
            case 2 -> part.apply(left) + dice.pick(List.of(" : ", " + ", " && ", " . ")) + part.apply(size - 1 - left);
            default -> part.apply(left) + " " + part.apply(size - 1 - left);
        };
    }
}
