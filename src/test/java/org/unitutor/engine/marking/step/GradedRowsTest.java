package org.unitutor.engine.marking.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.report.MethodCard.Trait;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Query;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.kind.DeriveQuestion;
import org.unitutor.exercise.spec.QuestionSpec;

/** The rows of a derivation that earns marks, under every method that derives. */
class GradedRowsTest {

    private static final MoveText FAIL = new MoveText(null, null, "fail", null);

    static List<String> methods() {
        return Moves.methodsWith(Trait.DERIVES);
    }

    private static DerivationTask typed(Query query) {
        return new DerivationTask(TUTOR, query, true, false, true);
    }

    private static StudentResponse response(List<MoveText> moves) {
        return new StudentResponse(Map.of(
                MoveEncoding.INPUT, moves.stream().map(MoveEncoding::encode).toList()));
    }

    private static List<Query> problems(String method) {
        return Sample.of(5, Moves.problems(method, Sample.size(4, 40)));
    }

    /** The solver's rows, as a student types them. */
    private static List<MoveText> rows(Query query) {
        List<MoveText> rows = List.of();
        for (Progress at = done(TUTOR.derive(query, rows, true));
                !at.done();
                at = done(TUTOR.derive(query, rows, true))) {
            rows = Moves.with(
                    rows,
                    Moves.typed(Moves.accepted(
                            query, Moves.with(rows, at.hint().orElseThrow().next()))));
        }
        return rows;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void failIsAcceptedExactlyWhereOneStepFails(String method) {
        for (Query query : problems(method)) {
            List<MoveText> rows = rows(query);
            assertThat(done(typed(query).progress(rows)).done()).as("%s", query).isTrue();
            for (int i = 0; i < rows.size(); i++) {
                List<MoveText> moves = Moves.with(rows.subList(0, i), FAIL);
                boolean oneStep =
                        done(TUTOR.derive(query, moves, true)).moves().get(i).accepted();
                MoveReport report = done(typed(query).progress(moves)).moves().get(i);
                assertThat(report.accepted()).as("%s: %s", query, moves).isEqualTo(oneStep);
                if (!oneStep) {
                    assertThat(report)
                            .isEqualTo(new MoveReport(
                                    MoveReport.Kind.WRONG_RESULT,
                                    false,
                                    Message.of("move.no-failure-now"),
                                    Optional.empty()));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
    f(X, X) = f(a, b) │          │ fail         │ 0
    f(a) = f(b)       │          │ fail: clash  │ 0
    X = a, b = c      │          │ fail         │ 1
    X = a, b = c      │ b = c    │ fail: clash  │ 1
    X = a, b = c      │ X = a    │ fail         │ 0
    X = a, b = c      │          │ fail: occurs │ 0
    f(X) = X          │          │ fail: occurs │ 1
    """)
    void failEarnsMarksOnlyAtAnEquationThatFails(String problem, @Nullable String equation, String p, double credit) {
        Question question =
                QuestionSpec.from(Map.of("kind", "derive", "problem", problem)).question(TUTOR, 0);
        assertThat(done(question.mark(response(List.of(new MoveText(equation, null, p, null)))))
                        .credit())
                .isEqualTo(credit);
    }

    @Test
    void practiceStillAcceptsAFailureSomeStepsAhead() {
        assertThat(done(typed(Engine.prolog("f(X, X) = f(a, b)")).ungraded().progress(List.of(FAIL)))
                        .done())
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aTypedQuestionRefusesAPickedRuleAtItsIndex(String method) {
        for (Query query : problems(method)) {
            List<MoveText> rows = rows(query);
            for (int i = 0; i < rows.size(); i++) {
                List<MoveText> before = rows.subList(0, i);
                MoveText picked =
                        done(typed(query).progress(before)).hint().orElseThrow().next();
                assertThat(typed(query)
                                .progress(Moves.with(before, picked))
                                .<OptionalInt>fold(any -> OptionalInt.empty(), Fault::move))
                        .hasValue(i);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{}", "X = a"})
    void aRowThatLacksEquationsIsNotToldWhichTheyAre(String p) {
        Progress progress =
                done(typed(Engine.prolog("f(X, b) = f(a, Y)")).progress(List.of(new MoveText(null, null, p, ""))));
        Feedback feedback = Feedback.onLastMove(progress);
        assertThat(feedback.mistake()).isEqualTo("dropped-equation");
        assertThat(Engine.TYPESET.sentences(feedback.sentences()).toString()).doesNotContain("X", "Y");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyRightRowIsReadByItselfAndTheSameInAnyPlace(String method) {
        for (Query query : problems(method)) {
            List<MoveText> rows = rows(query);
            Question question = new DeriveQuestion(typed(query));
            for (MoveText row : rows) {
                assertThat(done(typed(query).readRow(row)).keySet())
                        .as("%s: %s", query, row)
                        .containsExactlyInAnyOrderElementsOf(row.s() == null ? List.of("p") : List.of("p", "s"));
            }
            List<MoveText> wrong = new ArrayList<>(rows);
            Collections.reverse(wrong);
            assertThat(done(question.receive(response(wrong))).verdict()).isEqualTo("stored");
            MoveText junk = new MoveText(null, null, "f(", "[]");
            for (List<MoveText> before : List.of(rows, wrong)) {
                assertThat(question.receive(response(Moves.with(before, junk)))
                                .<OptionalInt>fold(any -> OptionalInt.empty(), Fault::move))
                        .hasValue(rows.size());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
    X =   │ X = a │ []    │ equation
          │ X =   │ []    │ p
          │ X = a │ X ->  │ s
          │ X = a │       │ s
    X = a │       │       │ p
    """)
    void aRowThatCannotBeReadNamesItsPart(
            @Nullable String equation, @Nullable String p, @Nullable String s, String field) {
        assertThat(typed(Engine.prolog("f(X) = f(a)"))
                        .readRow(new MoveText(equation, null, p, s))
                        .<String>fold(any -> "", Fault::field))
                .isEqualTo(field);
    }
}
