package org.unitutor.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.mistake;
import static org.unitutor.Engine.outcome;
import static org.unitutor.Engine.prolog;
import static org.unitutor.Engine.solve;
import static org.unitutor.Engine.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.RandomProblems;
import org.unitutor.Sample;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

/** The finite methods have rules of their own, so each checks the others. The lecture's is checked against SWI-Prolog. */
class AgreementTest {

    static List<String> methods() {
        return Tutor.methodIds().stream()
                .filter(id -> Tutor.card(id).has(Trait.SYNTACTIC) && !id.equals("lecture"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void agreesWithTheLectureUpToRenaming(String method) {
        Map<String, Integer> outcomes = new HashMap<>();
        for (int seed = 0; seed < Sample.size(100, 5_000); seed++) {
            RandomProblems random = new RandomProblems(seed);
            String problem = seed % 10 == 0
                    ? "{%s, %s, %s}".formatted(random.term(2), random.term(1), random.pick(RandomProblems.VARIABLES))
                    : random.problem();
            Query lecture = prolog(problem);
            Result result = solve(new Query(method, lecture.text()));
            List<Trace.Row> rows = result.trace().rows();

            assertThat(result.trace().truncated()).as(problem).isFalse();
            assertThat(!rows.isEmpty() && rows.get(rows.size() - 1).failed())
                    .as(problem)
                    .isEqualTo(result.failure().isPresent());
            String answer = (result.failure().isPresent() ? "fail: " : "") + outcome(result);
            assertThat(check(lecture, answer).verdict())
                    .as(problem + " " + answer)
                    .isEqualTo(Verdict.CORRECT);
            assertThat(outcome(done(TUTOR.solve(new Query(method, lecture.text()), false, 1))))
                    .as(problem)
                    .isEqualTo(outcome(result));
            outcomes.merge(result.failure().map(Failure::kind).orElse("solved"), 1, Integer::sum);
        }
        assertThat(outcomes)
                .hasSize(4)
                .allSatisfy((outcome, count) -> assertThat(count).isGreaterThan(Sample.size(0, 30)));
    }

    static List<Cases.Case> traces() {
        return Cases.grouped("algorithms");
    }

    @ParameterizedTest
    @MethodSource("traces")
    void givesItsOwnTrace(Cases.Case c) {
        Result result = solve(new Query(c.get(0), ProblemText.of(c.get(1))));

        assertThat(outcome(result)).isEqualTo(c.get(2));
        assertThat(result.trace().rows().stream()
                        .map(row -> c.get(3).equals("rule")
                                ? row.rule()
                                : text(row.cells().get(c.get(3))))
                        .collect(Collectors.joining(" ¶ ")))
                .isEqualTo(c.get(4));
    }

    static List<Cases.Case> moves() {
        return Cases.grouped("other-moves");
    }

    @ParameterizedTest
    @MethodSource("moves")
    void judgesAMove(Cases.Case c) {
        IntFunction<String> part = i -> c.get(i).isEmpty() ? null : c.get(i).replace("␣", "");
        MoveText move = new MoveText(part.apply(2), part.apply(3), part.apply(4), part.apply(5));
        MoveReport report = done(TUTOR.derive(new Query(c.get(0), ProblemText.of(c.get(1))), List.of(move), false))
                .moves()
                .get(0);

        assertThat(Ids.of(report.verdict())).as(text(report.message())).isEqualTo(c.get(6));
        assertThat(mistake(report.diagnosis())).isEqualTo(c.get(7));
    }
}
