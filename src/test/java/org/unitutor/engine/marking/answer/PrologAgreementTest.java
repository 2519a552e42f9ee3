package org.unitutor.engine.marking.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.prolog;
import static org.unitutor.Engine.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unitutor.Programs;
import org.unitutor.RandomProblems;
import org.unitutor.Sample;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Result;

/** The solver and the checker share code, so both are compared with SWI-Prolog. */
class PrologAgreementTest {
    private static final int PROBLEMS = Sample.size(100, 5_000);

    /** {@code answer} is null for "no unifier". */
    private record Trial(String problem, List<String> variables, List<String> answer, boolean fromSolver) {
        String forProlog() {
            return "case([%s], %s, %s).".formatted(problem, variables, answer == null ? "none" : answer);
        }
    }

    @Test
    void solutionsAndVerdictsAgree(@TempDir Path folder) throws Exception {

        List<Trial> trials = IntStream.range(0, PROBLEMS)
                .boxed()
                .flatMap(PrologAgreementTest::trials)
                .toList();
        List<String> expected = Programs.askProlog(
                "oracle.pl", trials.stream().map(Trial::forProlog).toList(), folder);
        assertThat(expected).hasSameSizeAs(trials);
        Map<String, Integer> counts = new TreeMap<>();
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            Judgement ours = check(prolog(trial.problem), trial.answer == null ? "no" : trial.answer.toString());
            assertThat(Ids.of(ours.verdict())).as(trial.forProlog()).isEqualTo(expected.get(i));
            if (trial.fromSolver) {
                assertThat(expected.get(i)).as(trial.forProlog()).isEqualTo("correct");
            }
            counts.merge(expected.get(i), 1, Integer::sum);
        }
        System.out.println("Verdicts that agree with SWI-Prolog: " + counts);
        assertThat(counts)
                .hasSize(6)
                .allSatisfy((verdict, count) -> assertThat(count).as(verdict).isGreaterThan(Sample.size(3, 500)));
    }

    private static Stream<Trial> trials(int seed) {
        RandomProblems random = new RandomProblems(seed);
        String problem = random.problem();
        Result result = solve(prolog(problem));
        List<String> variables = TYPESET.texts(result.reading().variables());
        List<Trial> trials = new ArrayList<>();
        trials.add(new Trial(problem, variables, null, result.failure().isPresent()));
        if (result.failure().isPresent()) {
            trials.add(new Trial(problem, variables, List.of("X = " + random.term(1)), false));
            return trials.stream();
        }
        List<String> answer = TYPESET.texts(result.solutions().get(0).bindings().members()).stream()
                .map(binding -> binding.replace("↦", "="))
                .toList();
        trials.add(new Trial(problem, variables, answer, true));
        for (int i = 0; i < 6; i++) {
            trials.add(new Trial(problem, variables, damage(i < 4 ? answer : damage(answer, random), random), false));
        }
        return trials.stream();
    }

    private static List<String> damage(List<String> answer, RandomProblems random) {
        List<String> damaged = new ArrayList<>(answer);
        String variable = random.pick(RandomProblems.VARIABLES);
        int at = answer.isEmpty() ? -1 : random.below(answer.size());
        List<String> sides = at < 0 ? List.of() : List.of(answer.get(at).split(" = ", -1));
        switch (random.below(at < 0 ? 2 : 7)) {
            case 0 -> damaged.add(variable + " = " + random.term(0));
            case 1 -> {
                String image = random.pick(List.of("W", "W", "X", "Y", "a", "g(W)"));
                damaged.replaceAll(binding -> binding.replaceAll("(?<= = .{0,2000})" + variable, image));
                if (damaged.stream().noneMatch(binding -> binding.startsWith(variable))) {
                    damaged.add(variable + " = " + image);
                }
            }
            case 2 -> damaged.remove(at);
            case 3 -> damaged.set(at, sides.get(1) + " = " + sides.get(0));
            case 4 -> damaged.set(at, sides.get(0) + " = " + random.term(1));
            case 5 ->
                damaged.replaceAll(binding ->
                        binding.replace(variable, "W").replace("Y", variable).replace("W", "Y"));
            default ->
                damaged.replaceAll(binding -> binding.startsWith(sides.get(0))
                        ? binding
                        : binding.replace("= " + sides.get(1), "= " + sides.get(0)));
        }
        return damaged;
    }
}
