package org.unitutor.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.workbench.Comparison;
import org.unitutor.engine.workbench.Setting;

class SetsTest {
    /** A case that ends in "unknown" uses up a whole budget, so those are left to the full sample. */
    static List<Cases.Case> sets() {
        return Cases.grouped("sets").stream()
                .filter(c -> Sample.isFull() || !c.get(2).equals("unknown"))
                .toList();
    }

    static List<Cases.Case> answers() {
        return Cases.grouped("set-answers");
    }

    static List<Cases.Case> faults() {
        return Cases.read("set-faults");
    }

    @ParameterizedTest
    @MethodSource("sets")
    void findsTheMinimalCompleteSet(Cases.Case c) {
        Query query = Engine.described(c.get(0) + "\n" + c.get(1));
        Result result = done(TUTOR.solve(query, true, c.get(2).endsWith("+") ? 50 : 1_000));
        String count =
                result.solutions().isEmpty() ? "unknown" : result.solutions().size() + (result.complete() ? "" : "+");
        assertThat(result.failure().map(Failure::kind).orElse(count)).isEqualTo(c.get(2));
        assertThat(result.trace().rows())
                .allSatisfy(row -> assertThat(row.parent()).isLessThan(row.id()));
        if (!c.get(3).isEmpty()) {
            assertThat(check(query, c.get(3)).verdict()).isEqualTo(Verdict.CORRECT);
        }
    }

    @ParameterizedTest
    @MethodSource("answers")
    void judgesASet(Cases.Case c) {
        Reply<Judgement> reply = TUTOR.check(Engine.described(c.get(0)), c.get(1), Marking.DEFAULT);
        assertThat(reply.<String>fold(
                        judgement -> Ids.of(judgement.verdict()),
                        fault -> fault.message().key()))
                .isEqualTo(c.get(2));
        reply.done().ifPresent(judgement -> {
            assertThat(Engine.mistake(judgement.diagnosis())).isEqualTo(c.get(3));
            assertThat(text(Formula.of(judgement.message(), judgement.evidence().explanation())))
                    .doesNotContainPattern("\\{[0-9]}");
        });
    }

    @ParameterizedTest
    @MethodSource("faults")
    void refusesOrWarns(Cases.Case c) {
        String said = TUTOR.read(Engine.described(c.get(0)))
                .fold(
                        reading -> reading.notes().stream()
                                .map(Message::key)
                                .filter(key -> !key.endsWith("-here"))
                                .collect(Collectors.joining(" ")),
                        fault -> "%s %s %d:%d"
                                .formatted(fault.message().key(), fault.field(), fault.line(), fault.column()));
        assertThat(said).isEqualTo(c.get(1));
    }

    @Test
    void theAcTraceShowsTheEquationTheBasisAndEachSubset() {
        Result result = done(
                TUTOR.solve(Engine.described("equational\ntheory * : assoc comm\nX * X * c = Y * a * c"), true, 50));
        assertThat(result.trace().rows().stream().map(row -> text(row.cells().get("action"))))
                .containsExactly(
                        "Flattened and cancelled: {X, X} ≡ {Y, a}; Diophantine equation: 2·#X = #Y + #a; Basis, over (X, Y, a):; _1 = (1, 1, 1); _2 = (1, 2, 0)",
                        "{_1}; Apply [X ↦ a, Y ↦ a]",
                        "{_1, _2}; Apply [X ↦ _2 * a, Y ↦ _2 * _2 * a]");
        assertThat(result.solutions()).extracting(Solution::row).containsExactly(2, 3);
    }

    @Test
    void aLimitThatCutsNothingLeavesTheSetComplete() {
        Query query = Engine.described("equational\ntheory * : assoc comm\nX * Y = U * V");
        assertThat(done(TUTOR.solve(query, false, 7)).complete()).isTrue();
        assertThat(done(TUTOR.solve(query, false, 6)).more()).isTrue();
    }

    @Test
    void theWorkbenchComparesModuloLaws() {
        Function<String, Setting> under = laws -> new Setting(null, "theory * : " + laws, null, Limits.DEFAULT);
        Comparison commuted = Comparison.ofTerms("X * a", "a * b", under.apply("comm"));
        assertThat(commuted.relation()).isEqualTo(Comparison.Relation.MORE_GENERAL);
        assertThat(text(commuted.witness().orElseThrow())).isEqualTo("[X ↦ b]");
        assertThat(Comparison.ofTerms("X * Y", "Z", under.apply("idem")).relation())
                .isEqualTo(Comparison.Relation.VARIANT);
        assertThat(Comparison.ofTerms("X * a", "a * b", under.apply("assoc")).relation())
                .isEqualTo(Comparison.Relation.INCOMPARABLE);
        assertThat(Comparison.ofSubstitutions("[X ↦ a * b * c]", "[X ↦ Y * b]", List.of("X"), under.apply("assoc comm"))
                        .relation())
                .isEqualTo(Comparison.Relation.MORE_SPECIAL);
    }

    @Test
    void bindersKeepTheirNamesUnlessThatWouldCapture() {
        UnaryOperator<String> solved =
                problem -> Engine.answer(done(TUTOR.solve(Engine.under("pattern", "", problem), false, 1)));
        assertThat(solved.apply("\\x y. F(y,x) = \\x y. g(x, h(y))")).isEqualTo("[F ↦ \\y x. g(x, h(y))]");
        assertThat(solved.apply("\\x. F(x) = \\y. g(x, k(\\x. f(x, y)))"))
                .isEqualTo("[F ↦ \\x1. g(x, k(\\x2. f(x2, x1)))]");
    }
}
