package org.unitutor.engine.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.solve;

import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.unitutor.Sample;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

class ProblemGeneratorTest {
    private static final int SEEDS = Sample.size(2, 40);

    @ParameterizedTest
    @EnumSource
    void makesSmallProblemsThatEndAsAskedAndGrowWithTheLevel(Recipe.Ending ending) {
        double shorter = 0;
        for (int difficulty = 1; difficulty <= Recipe.HARDEST; difficulty += Sample.size(Recipe.HARDEST - 1, 1)) {
            int rows = 0;
            for (int seed = -SEEDS / 2; seed < SEEDS / 2; seed++) {
                Query query = Tutor.generate("lecture", new Recipe(seed, difficulty, ending));
                Result result = solve(query);
                Decomposition parts = Decomposition.of(
                        ProblemReader.read(query.text(), TextLimits.DEFAULT).equations());
                assertThat(result.failure().map(Failure::kind).orElse("solved")).isEqualTo(Ids.of(ending));
                assertThat(query.text().problem()).hasSizeLessThan(100).containsPattern("([U-Z]).*\\1");
                assertThat(parts.conflicts()).as("a conflict in plain sight").isEmpty();
                assertThat(parts.open()).as("a cycle in plain sight").noneMatch(Decomposition::circular);
                rows += result.trace().rows().size();
            }
            assertThat(rows / (double) SEEDS).isGreaterThan(shorter);
            shorter = rows / (double) SEEDS;
        }
    }

    @Test
    void aSeedAlwaysGivesTheSameProblemAndOtherSeedsOthers() {
        LongFunction<String> problem = seed -> Tutor.generate("lecture", new Recipe(seed, 3, Recipe.Ending.SOLVED))
                .text()
                .problem();
        assertThat(problem.apply(1)).isEqualTo("{q(g(X), Y, f(Y, Z)) ≡ q(g(f(a, Z)), W, X), Y ≡ U}");
        assertThat(LongStream.range(0, Sample.size(20, 200)).mapToObj(problem).distinct())
                .hasSizeGreaterThan(Sample.size(18, 195));
    }
}
