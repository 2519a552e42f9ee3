package org.unitutor.engine.method.lecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.outcome;
import static org.unitutor.Engine.prolog;
import static org.unitutor.Engine.solve;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.RandomProblems;
import org.unitutor.Sample;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

class LectureTest {
    static Stream<Arguments> traces() {
        List<Cases.Case> lines = Cases.read("traces");
        Predicate<Cases.Case> row = line -> line.get(0).startsWith(">");
        return IntStream.range(0, lines.size())
                .filter(i -> !row.test(lines.get(i)))
                .mapToObj(i -> Arguments.of(
                        lines.get(i), lines.stream().skip(i + 1).takeWhile(row).toList()));
    }

    @ParameterizedTest
    @MethodSource("traces")
    void tracesAsTheLectureDoes(Cases.Case problem, List<Cases.Case> rows) {
        Result result = solve(prolog(problem.get(0)));
        assertThat(result.trace().rows())
                .extracting(Trace.Row::rule)
                .containsExactly(problem.get(1).split(" ", -1));
        assertThat(outcome(result)).isEqualTo(problem.get(2));
        for (int i = 0; i < rows.size(); i++) {
            Map<String, Formula> cells = result.trace().rows().get(i).cells();
            assertThat(List.of(
                            "> " + text(cells.get("p")),
                            text(cells.get("equation")),
                            text(cells.get("rest")),
                            text(cells.get("s"))))
                    .isEqualTo(rows.get(i).cells());
        }
    }

    @Test
    void marksTheChosenEquationAndEachChange() {
        Map<String, Formula> second =
                solve(prolog("X = g(Y), Y = 3, X = Z")).trace().rows().get(1).cells();
        assertThat(marks(second.get("p"))).isEqualTo("{<chosen>Y ≡ 3</>, <changed>g(Y)</> ≡ Z}");
        assertThat(marks(second.get("s"))).isEqualTo("[<changed>Y ↦ 3</>, X ↦ g(<changed>3</>)]");
        Map<String, Formula> failed =
                solve(prolog("X = [a|X]")).trace().rows().get(0).cells();
        assertThat(marks(failed.get("equation"))).isEqualTo("<fault>X</> ≡ [a<fault>|X</>]");
    }

    private static String marks(Formula formula) {
        return TYPESET.html(formula)
                .replaceAll("</?(var|span)[^>]*>", "")
                .replaceAll("<mark class=\"(\\w+)\">", "<$1>")
                .replace("</mark>", "</>");
    }

    @Test
    void theGraphGivesWhatTheRulesGive() {
        for (int seed = 0; seed < Sample.size(200, 5_000); seed++) {
            String problem = new RandomProblems(seed).problem();
            Result traced = solve(prolog(problem));
            Trace.Row last = traced.trace().rows().get(traced.trace().rows().size() - 1);
            assertThat(outcome(done(TUTOR.solve(prolog(problem), false, 1))))
                    .as(problem)
                    .isEqualTo(
                            last.failed() ? outcome(traced) : text(last.cells().get("s")));
        }
    }

    @Test
    void theTriangularFormIsAChainThatSolvesTheProblem() {
        Tutor terse = new Tutor(Limits.DEFAULT.printing(0));
        int triangular = 0;
        for (int seed = 0; seed < Sample.size(150, 3_000); seed++) {
            Query query = prolog(new RandomProblems(seed).problem()
                    + ", P = h(X, Y, _), Q = h(P, P, P), R = h(Q, Q, Q), h(_, S, _) = R");
            for (Solution solution : done(terse.solve(query, false, 1)).solutions()) {
                triangular += solution.form() == Solution.Form.TRIANGULAR ? 1 : 0;
                Judgement judged = done(TUTOR.check(query, text(solution.bindings()), new Marking(null, true)));
                assertThat(judged.verdict())
                        .as(query + text(solution.bindings()))
                        .isEqualTo(Verdict.CORRECT);
            }
        }
        assertThat(triangular).isGreaterThan(Sample.size(10, 300));
    }
}
