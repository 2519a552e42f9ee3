package org.unitutor.engine.method.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.mistake;
import static org.unitutor.Engine.outcome;
import static org.unitutor.Engine.prolog;
import static org.unitutor.Engine.solve;
import static org.unitutor.Engine.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.Programs;
import org.unitutor.RandomProblems;
import org.unitutor.Sample;
import org.unitutor.engine.graph.RationalUnifier;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.tutor.Query;

class RationalTest {

    private static Query rational(String problem) {
        return new Query("rational", prolog(problem).text());
    }

    static List<Cases.Case> answers() {
        return Cases.grouped("rational");
    }

    @ParameterizedTest
    @MethodSource("answers")
    void judges(Cases.Case c) {
        Judgement judgement = check(rational(c.get(0)), c.get(1));

        assertThat(Ids.of(judgement.verdict()))
                .as(text(judgement.evidence().explanation()))
                .isEqualTo(c.get(2));
        assertThat(mistake(judgement.diagnosis())).doesNotContain("occurs");
    }

    /** The solver's answer, and the same with one binding added or changed, against Prolog's {@code =}. */
    @Test
    void agreesWithProlog(@TempDir Path folder) throws Exception {
        List<String> cases = new ArrayList<>();
        List<String> ours = new ArrayList<>();
        int cyclic = 0;
        for (int seed = 0; seed < Sample.size(150, 5_000); seed++) {
            RandomProblems random = new RandomProblems(seed);
            String problem = random.problem() + (seed % 2 == 0 ? "" : ", " + random.problem());
            Result result = solve(rational(problem));
            String start = "case([%s], %s, "
                    .formatted(problem, TYPESET.texts(result.reading().variables()));
            assertThat(result.trace().truncated()).as(problem).isFalse();
            if (result.failure().isPresent()) {
                assertThat(check(rational(problem), "fail: " + outcome(result)).correct())
                        .as(problem)
                        .isTrue();
                cases.add(start + "[]).");
                ours.add("no-unifier-exists");
                continue;
            }
            cyclic += result.solutions().get(0).form() == Solution.Form.CYCLIC ? 1 : 0;
            Map<String, String> answer =
                    TYPESET.object(result.solutions().get(0).bindings());
            assertThat(check(rational(problem), answer.toString().replace("=", " = "))
                            .correct())
                    .as(problem)
                    .isTrue();
            cases.add(start + bindings(answer) + ").");
            ours.add("correct");
            if (!answer.isEmpty()
                    && !RationalUnifier.of(ProblemReader.read(rational(problem).text(), TextLimits.DEFAULT)
                                    .equations())
                            .infinite()
                            .isEmpty()) {
                answer.put(random.pick(TYPESET.texts(result.reading().variables())), random.term(seed % 3));
                cases.add(start + bindings(answer) + ").");
                ours.add(Ids.of(check(rational(problem), bindings(answer)).verdict())
                        .replace("not-solved-form", "correct"));
            }
        }
        List<String> expected = Programs.askProlog("rational.pl", cases, folder);

        assertThat(expected).hasSameSizeAs(cases).contains("not-a-unifier", "not-most-general");
        IntStream.range(0, cases.size())
                .forEach(i -> assertThat(ours.get(i)).as(cases.get(i)).isEqualTo(expected.get(i)));
        assertThat(cyclic).isGreaterThan(Sample.size(5, 250));
    }

    private static String bindings(Map<String, String> answer) {
        return answer.entrySet().stream()
                .map(binding -> binding.getKey() + " = " + binding.getValue())
                .toList()
                .toString();
    }
}
