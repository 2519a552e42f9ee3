package org.unitutor.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Cases;
import org.unitutor.Cases.Case;
import org.unitutor.Engine;
import org.unitutor.OnlyInCi;
import org.unitutor.Sample;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** The two methods whose problems are code. */
class CodeTest {
    private static Query query(String cell) {
        int first = cell.indexOf('\n');
        int last = cell.lastIndexOf('\n');
        return Engine.under(cell.substring(0, first), cell.substring(first + 1, last), cell.substring(last + 1));
    }

    private static Result solve(String method, String context, String problem) {
        return done(TUTOR.solve(Engine.under(method, context, problem), true, 50));
    }

    static List<Case> answers() {
        return Cases.grouped("code-answers");
    }

    static List<Case> faults() {
        return Cases.read("code-faults");
    }

    @ParameterizedTest
    @MethodSource
    void answers(Case line) {
        Judgement judgement = Engine.check(query(line.get(0)), line.get(1));
        assertThat(Ids.of(judgement.verdict())).isEqualTo(line.get(2));
        assertThat(TYPESET.texts(
                        List.of(judgement.message(), judgement.evidence().explanation(), judgement.readAs())))
                .noneMatch(String::isBlank);
    }

    @ParameterizedTest
    @MethodSource
    void faults(Case line) {
        Fault fault =
                ((Reply.Refused<Judgement>) TUTOR.check(query(line.get(0)), line.get(3), Marking.DEFAULT)).fault();
        assertThat("%s %s %d:%d".formatted(fault.message().key(), fault.field(), fault.line(), fault.column()))
                .isEqualTo(line.get(1));
        assertThat(text(fault.message()) + text(fault.mend())).contains(line.get(2));
    }

    @Test
    void theTreeHasFailedHeadsCutsAndATableForEachUnification() {
        Trace tree = solve("prolog", "p(a, 1). p(b, N) :- !, N = 2. p(b, 3).", "p(b, N)")
                .trace();
        assertThat(tree.rows())
                .extracting(row -> row.parent() + " " + row.rule() + (row.failed() ? " fails" : ""))
                .containsExactly("0 resolve fails", "0 resolve", "2 cut", "3 unify", "0 pruned fails");
        assertThat(text(tree.rows().get(1).cells().get("action"))).isEqualTo("(2) p(b, N₁) :- !, N₁ = 2.");
        assertThat(TYPESET.steps(tree.rows().get(1).unification()))
                .isEqualTo(TYPESET
                        .steps(Engine.solve(Engine.prolog("p(b, N9) = p(b, N)")).trace())
                        .stream()
                        .map(CodeTest::subscripted)
                        .toList());
    }

    private static Map<String, Object> subscripted(Map<String, Object> step) {
        JsonMapper json = new JsonMapper();
        return json.readValue(json.writeValueAsString(step).replace("N9", "N₁"), new TypeReference<>() {});
    }

    @Test
    @OnlyInCi
    void leftRecursionShowsTheAnswersBeforeIt() {
        Result result =
                solve("prolog", "e(a, b). e(b, c). p(X, Y) :- e(X, Y). p(X, Z) :- p(X, Y), e(Y, Z).", "p(a, W)");
        assertThat(TYPESET.texts(result.solutions())).containsExactly("W = b", "W = c");
        assertThat(List.of(result.complete(), result.trace().truncated())).containsExactly(false, true);
        assertThat(solve("prolog", "p(X) :- p(f(X, X)).", "p(Y)").outcome()).isEqualTo(Result.Outcome.UNKNOWN);
    }

    @Test
    void anErrorEndsTheSearchAndKeepsWhatWasFound() {
        Result result = solve("prolog", "p(1). p(X) :- X is 1 // 0. p(3).", "p(X)");
        assertThat(TYPESET.texts(result.solutions())).containsExactly("X = 1");
        assertThat(text(result.caveat().orElseThrow())).contains("The value of 1 // 0 is undefined");
        assertThat(text(solve("prolog", "p :- q(a).", "p").caveat().orElseThrow()))
                .contains("q/1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '¶', textBlock = """
            True : ['x','y','z']               │ True@1 'x'@9   │ a must be both Bool and Char.
            not (1 + 2)                        │ not@1 +@8      │ Bool and Int
            if 1 then 2 else 3                 │ if@1 1@4       │ Bool and Int
            \\i -> (i 1, i True)                │ 1@10 True@15   │ Int and Bool
            let f x = x + 1 in f 'a'           │ +@13 'a'@22    │ Int and Char
            not True False                     │ not@1 False@10 │ because of the argument False
            \\x -> x x                          │ x@7 x@9        │ no type can contain itself
            let f x = f in f                   │ f@5 f@11       │ no type can contain itself
            """)
    void aTypeErrorMarksBothPlaces(String expression, String places, String words) {
        Result result = solve("types", "", expression);
        assertThat(result.trace().aids().syntax().faults())
                .extracting(place -> text(place) + "@" + place.start().column())
                .containsExactly(places.split(" ", -1));
        assertThat(text(result.failure().orElseThrow().message())).contains(words);
    }

    @Test
    void definitionsMayStandOneBelowTheOther() {
        assertThat(text(solve(
                                "types",
                                "",
                                "let i x = x\n    p = (i 1,\n  i True) -- a pair\n    q = fst\n\tp\nin (q, p)")
                        .solutions()
                        .get(0)))
                .isEqualTo("(Int, (Int, Bool))");
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 40})
    void anExponentialTypeShowsWhatWasFound(int lets) {
        String nested = IntStream.range(1, lets)
                .mapToObj(i -> "let f%d x = f%d (f%d x) in ".formatted(i, i - 1, i - 1))
                .collect(Collectors.joining("", "let f0 x = (x, x) in ", "f" + (lets - 1)));
        Result result = solve("types", "", nested);
        assertThat(result.outcome()).isEqualTo(Result.Outcome.UNKNOWN);
        assertThat(text(result.caveat().orElseThrow()))
                .containsPattern("begins: a -> \\({4}|solved before that: \\d+\\. Found: f0")
                .hasSizeLessThan(3_000);
        assertThat(text(result.trace().aids().closing().get(0)))
                .matches("Found: f0 :: ∀(\\w+)\\. \\1 -> \\(\\1, \\1\\)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"prolog", "types"})
    void noiseIsSolvedOrRefused(String method) {
        List<String> words = List.of((method.equals("prolog")
                        ? "p X Y _ 1 2.5 ( ) ( ) [ ] | , , . ; -> \\+ ! = is - ^ :- 'a' f( p(X) == @<"
                        : "\\x-> \\ x x y 1 'a' ( ) ( ) [ ] , : + - . ` let let·y= in in = ; if then else id map { }")
                .split(" ", -1));
        int solved = 0;
        for (int seed = 0; seed < Sample.size(400, 10_000); seed++) {
            Dice dice = new Dice(seed);
            String noise = Stream.generate(() -> dice.pick(words).replace('·', ' '))
                    .limit(1 + dice.below(7))
                    .collect(Collectors.joining(" "));
            Query query = Engine.under(method, method.equals("prolog") ? "p. p(1). p(f(_))." : "", noise);
            solved += TUTOR.solve(query, true, 3)
                    .fold(
                            result -> TYPESET.steps(result.trace()).isEmpty() ? 0 : 1,
                            fault -> text(fault.mend()).isBlank() ? -1_000 : 0);
            assertThat(TUTOR.check(
                                    Engine.under(method, "", method.equals("prolog") ? "X = 1" : "id"),
                                    noise,
                                    Marking.DEFAULT)
                            .<String>fold(
                                    judged -> text(judged.evidence().explanation()), fault -> text(fault.message())))
                    .isNotBlank();
        }
        assertThat(solved).isGreaterThan(Sample.size(3, 150));
    }
}
