package org.unitutor.engine.task;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Lane;
import org.unitutor.engine.generate.SearchProblemGenerator;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;

/**
 * A method whose answer is a set of unifiers.
 *
 * @param mixedSampler draws problems whose looks do not tell whether they are solvable
 */
public record SetMethod(
        MethodCard card,
        BiFunction<ProblemText, Limits, SetTask> reader,
        SearchProblemGenerator.Sampler sampler,
        SearchProblemGenerator.Sampler mixedSampler)
        implements Method {

    public SetMethod(
            MethodCard card, BiFunction<ProblemText, Limits, SetTask> reader, SearchProblemGenerator.Sampler sampler) {
        this(card, reader, sampler, sampler);
    }

    @Override
    public Task read(ProblemText text, Limits limits) {
        return reader.apply(text, limits);
    }

    @Override
    public ProblemText generate(Recipe recipe) {
        return new SearchProblemGenerator(card, sampler, this::cheaply).generate(recipe);
    }

    @Override
    public Stream<ProblemText> candidates(Recipe recipe, Predicate<ProblemText> wanted) {
        return new SearchProblemGenerator(card, recipe.outcome() == null ? mixedSampler : sampler, this::cheaply)
                .candidates(recipe, wanted);
    }

    private Optional<Result> cheaply(ProblemText text, Limits limits, int wanted) {
        SetTask task = reader.apply(text, limits);
        return limits.spending(
                        Lane.Work.SOLVING,
                        allowance -> allowance.within(
                                Allowance.CHEAP / 4,
                                () -> task.solve(task.setups().apply(allowance), true, wanted)))
                .filter(result -> !task.problem().variables().isEmpty());
    }
}
