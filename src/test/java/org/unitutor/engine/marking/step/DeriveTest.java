package org.unitutor.engine.marking.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.mistake;
import static org.unitutor.Engine.prolog;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.RandomProblems;
import org.unitutor.Sample;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

class DeriveTest {
    static List<Cases.Case> moves() {
        return Cases.grouped("moves");
    }

    @ParameterizedTest
    @MethodSource("moves")
    void judgesAMove(Cases.Case c) {
        IntFunction<String> part = i -> c.get(i).isEmpty() ? null : c.get(i);
        MoveText move = new MoveText(part.apply(1), part.apply(2), part.apply(3), part.apply(4));
        Progress progress = done(TUTOR.derive(prolog(c.get(0)), List.of(move), false));
        MoveReport report = progress.moves().get(0);
        assertThat(Ids.of(report.verdict())).as(text(report.message())).isEqualTo(c.get(5));
        assertThat(mistake(report.diagnosis())).isEqualTo(c.get(6));
        if (!c.get(7).isEmpty()) {
            assertThat(text(progress.state().get("p"))).isEqualTo(c.get(7));
        }
        assertThat(done(TUTOR.derive(prolog(c.get(0)), List.of(move), true))
                        .moves()
                        .get(0)
                        .accepted())
                .isEqualTo(c.get(5).equals("ok"));
    }

    private static Query problem(int seed) {
        return seed % 2 == 0
                ? Tutor.generate("lecture", new Recipe(seed, 1 + seed % 5, null))
                : prolog(new RandomProblems(seed).problem());
    }

    @Test
    void anyLegalOrderIsAcceptedAndTheHintsEndFromAnywhere() {
        for (int seed = 0; seed < Sample.size(10, 2_000); seed++) {
            Query query = problem(seed);
            Student student = new Student(query, seed);
            while (!student.finished()) {
                student.move();
            }
            Progress progress = student.progress();
            assertThat(progress.moves())
                    .as(query + " " + student.moves)
                    .hasSameSizeAs(student.moves)
                    .allSatisfy(move -> {
                        assertThat(move.verdict()).isEqualTo(MoveReport.Kind.OK);
                        assertThat(move.diagnosis()).isEmpty();
                    });
            assertEndsRightly(query, progress);

            student.moves
                    .subList(student.random.nextInt(student.moves.size()), student.moves.size())
                    .clear();
            int whole = student.progress().finish().get().trace().rows().size();
            for (progress = student.progress();
                    !progress.done() && student.moves.size() < whole;
                    progress = student.progress()) {
                student.moves.add(progress.hint().orElseThrow().next());
            }
            assertEndsRightly(query, progress);
        }
    }

    private static void assertEndsRightly(Query query, Progress progress) {
        List<Trace.Row> rows = progress.trace().rows();
        String answer = rows.get(rows.size() - 1).failed()
                ? "fail"
                : text(progress.state().get("s"));
        assertThat(progress.done()).as(query.toString()).isTrue();
        assertThat(check(query, answer).verdict()).as(query + answer).isEqualTo(Verdict.CORRECT);
    }

    @Test
    void aFewLegalStepsAtOnceAreNeverCalledAMistake() {
        for (int seed = 0; seed < Sample.size(10, 2_000); seed++) {
            Student student = new Student(problem(seed), seed);
            for (int steps = 2 + seed % 3; steps > 0 && !student.finished(); steps--) {
                student.move();
            }
            MoveText row = student.row(null, student.p, Student.bindings(student.s));
            student.moves.clear();
            MoveReport report = student.progress(student.failed ? new MoveText(null, null, "fail", null) : row)
                    .moves()
                    .get(0);
            assertThat(report.accepted())
                    .as(problem(seed) + " " + row + text(report.message()))
                    .isTrue();
        }
    }

    @Test
    void replayStopsAtTheFirstRefusalAndAtTheEnd() {
        MoveText right = MoveText.of("X = a", "eliminate");
        assertThat(done(TUTOR.derive(prolog("X = a"), List.of(MoveText.of("X = a", "swap"), right), false))
                        .moves())
                .hasSize(1);
        assertThat(done(TUTOR.derive(prolog("X = a"), List.of(right, right, right), false))
                        .moves())
                .extracting(MoveReport::verdict)
                .containsExactly(MoveReport.Kind.OK, MoveReport.Kind.NO_SUCH_EQUATION);
    }

    @Test
    void aDerivationThatDoublesAtEachStepIsRefusedAtTheLimit() {
        List<String> equations = IntStream.range(0, 60)
                .mapToObj(i -> "X%d = f(X%d, X%d)".formatted(i, i + 1, i + 1))
                .toList();
        List<MoveText> moves = equations.stream()
                .map(equation -> MoveText.of(equation, "eliminate"))
                .toList();
        assertThat(TUTOR.derive(prolog(String.join(", ", equations)), moves, false)
                        .<String>fold(p -> "", fault -> fault.message().key()))
                .isEqualTo("read.too-long");
    }
}
