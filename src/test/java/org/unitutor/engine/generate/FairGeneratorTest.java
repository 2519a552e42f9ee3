package org.unitutor.engine.generate;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.assertj.core.data.Percentage;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Tutor;

/** The problems of one question are the same work. */
class FairGeneratorTest {

    static List<String> methods() {
        return Tutor.methodIds();
    }

    private static List<Result> solved(String method, int difficulty, Recipe.@Nullable Ending ending, int count) {
        return LongStream.range(0, count)
                .mapToObj(seed -> Tutor.generateFair(method, new Recipe(seed, difficulty, ending)))
                .map(query -> done(TUTOR.solve(query, true, 50)))
                .toList();
    }

    private static List<Recipe.@Nullable Ending> endings(String method) {
        List<Recipe.@Nullable Ending> endings = new ArrayList<>(Collections.singletonList(null));
        Arrays.stream(Recipe.Ending.values())
                .filter(ending -> Unreadable.unless(() -> Tutor.generate(method, new Recipe(0, 1, ending)))
                        .isPresent())
                .forEach(endings::add);
        return endings;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyRecipeHasASizeAndKeepsToIt(String method) {
        for (Recipe.Ending ending : endings(method)) {
            assertThat(ProblemSizes.of(method, new Recipe(0, Recipe.HARDEST, ending)))
                    .as("%s", ending)
                    .isPresent();
            for (int difficulty = 1; difficulty <= Sample.size(2, Recipe.HARDEST); difficulty++) {
                List<Result> results = solved(method, difficulty, ending, Sample.size(3, 8));
                if (ending == null
                        && results.size() > 3
                        && ProblemSizes.of(method, new Recipe(0, difficulty, null))
                                        .orElseThrow()
                                        .characters()
                                > 0) {
                    assertThat(results)
                            .extracting(Result::outcome)
                            .contains(Result.Outcome.SOLVED, Result.Outcome.UNSOLVABLE);
                }
                IntSummaryStatistics rows = results.stream()
                        .mapToInt(result -> result.trace().rows().size())
                        .summaryStatistics();
                assertThat(rows.getMax() - rows.getMin())
                        .as("%s at %d", ending, difficulty)
                        .isLessThanOrEqualTo(1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lecture", "equational", "huet", "types"})
    void withNoOutcomeBothKindsOccurAtOneLength(String method) {
        Map<Result.Outcome, Double> lengths = solved(method, 2, null, 30).stream()
                .collect(Collectors.groupingBy(
                        Result::outcome,
                        Collectors.averagingInt(
                                result -> result.reading().statement().plain().length())));
        assertThat(lengths).containsOnlyKeys(Result.Outcome.SOLVED, Result.Outcome.UNSOLVABLE);
        assertThat(lengths.get(Result.Outcome.SOLVED))
                .isCloseTo(requireNonNull(lengths.get(Result.Outcome.UNSOLVABLE)), Percentage.withPercentage(20));
    }

    @Test
    void theProblemsStayVariedAndEndAsAsked() {
        List<Result> results = solved("lecture", 3, Recipe.Ending.OCCURS, 40);
        assertThat(results).extracting(Engine::outcome).containsOnly("occurs");
        assertThat(results)
                .extracting(result -> result.reading().problem().plain())
                .doesNotHaveDuplicates();
    }
}
