package org.unitutor.exercise;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.file.ProblemSetFile;
import org.unitutor.exercise.spec.QuestionSpec;

/** With {@code vary}, each student has a problem of their own that is the same work. */
class TwinsTest {

    private static QuestionSpec varied(String yaml) {
        return QuestionSpec.read(yaml).with(Map.of("vary", true)).verified(TUTOR);
    }

    private static List<QuestionSpec> twins(QuestionSpec spec, int count) {
        Set<String> taken = new LinkedHashSet<>();
        return IntStream.range(0, count)
                .mapToObj(seed -> spec.variant(TUTOR, seed, taken::contains))
                .peek(taken::add)
                .map(spec::withProblem)
                .toList();
    }

    /** The number of rows, the number of solutions, and the kind of failure. */
    private static List<Object> work(QuestionSpec spec) {
        Result result = spec.question(TUTOR, 0).worked().result().orElseThrow();
        return List.of(
                result.trace().rows().size(),
                result.solutions().size(),
                result.failure().map(Failure::kind));
    }

    static List<String> methods() {
        return Tutor.methodIds();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theMethodsExamplesHaveTwinsThatAreTheSameWork(String method) {
        int most = method.equals("types") ? 1 : Sample.size(2, 3);
        for (MethodCard.Example example :
                Tutor.card(method).examples().stream().limit(most).toList()) {
            ProblemText text = example.text();
            QuestionSpec spec = QuestionSpec.from(Map.of(
                            "method",
                            method,
                            "problem",
                            text.problem(),
                            "context",
                            text.context(),
                            "vary",
                            true,
                            "notation",
                            Tutor.card(method).code()
                                    ? "auto"
                                    : requireNonNull(text.notation()).id()))
                    .verified(TUTOR);
            List<QuestionSpec> twins = twins(spec, 4);
            assertThat(twins).doesNotHaveDuplicates().allSatisfy(twin -> {
                assertThat(twin.problem()).isNotEqualTo(spec.problem());
                assertThat(work(twin)).isEqualTo(work(spec));
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
   {problem: "f(x_1, x_{2}) = f(g(x_2), a)"}                      │ [fghk]\\(.*[u-z]_.*
   {problem: "$f(x, y) \\\\doteq f(a, x)$"}                         │ .*[fghk]\\([u-z], [u-z]\\).*
   {problem: "(likes ?x (f a)) = (likes b ?y)"}                   │ \\(likes \\?[u-z] \\([fghk] [a-e]\\)\\).*
   {problem: "'a -> int = bool list -> 'b"}                       │ '[a-e] -> int = bool list -> '[a-e]
   {problem: "f(_, X, 'Tea') = f(a, _, X)"}                       │ .*_.*
   {problem: "f(m, k) = f(a, m)", context: "var m k"}             │ [fghk].*
   {problem: "cons(X, nil) = cons(a, Y)"}                         │ cons\\([U-Z], nil\\) = cons\\([b-e], [U-Z]\\)
   {problem: "X - a = b - Y"}                                     │ [U-Z] - [a-e] = [a-e] - [U-Z]
   {problem: "f(X, e) = f(a, Y)", method: equational, context: "theory f : unit(e)"} │ f\\([U-Z], e\\) = f\\([b-d], [U-Z]\\)
   {problem: "f(X, a) = f(g(Y, X), Y)", kind: derive}             │ [fghk].*
   """)
    void aTwinKeepsTheAuthorsWayOfWriting(String yaml, String shape) {
        QuestionSpec spec = varied(yaml);
        assertThat(twins(spec, 5)).allSatisfy(twin -> {
            assertThat(twin.problem()).matches(shape);
            assertThat(work(twin)).isEqualTo(work(spec));
        });
    }

    @Test
    void aClassSharesNoTwinAndMeetsSeveralOrders() {
        List<String> problems = twins(varied("{problem: 'f(X, 1, 2) = f(3, Y, 2)'}"), 100).stream()
                .map(twin -> requireNonNull(twin.problem()))
                .toList();
        assertThat(problems).doesNotHaveDuplicates();
        assertThat(problems.stream()
                        .map(problem -> problem.replaceAll("[^0-9,]", ""))
                        .distinct())
                .hasSize(6);
        assertThat(twins(varied("{problem: 'X = f(X)'}"), 60)).doesNotHaveDuplicates();
    }

    @Test
    void whatTheWordsQuoteChangesWithTheProblem() {
        QuestionSpec spec = varied(
                "{problem: 'f(X, a) = f(b, Y)', prompt: 'Unify a term, `f(X, a) = f(b, Y)`, using `W`.', explanation: '`f(X, a) = f(b, Y)`', ifNoUnifier: '``f(X, a) = f(b, Y)``'}");
        assertThat(twins(spec, 10)).allSatisfy(twin -> {
            assertThat(twin.prompt()).isEqualTo("Unify a term, `%s`, using `W`.", twin.problem());
            assertThat(twin.problem()).doesNotContain("W");
            assertThat(List.of(twin.explanation(), twin.ifNoUnifier()))
                    .containsExactly("`" + twin.problem() + "`", "``" + twin.problem() + "``");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
   {kind: classify, problem: "f(X, Y) = f(g(a, Z), Y)", substitution: "[X -> g(a, Z)]"}         │ correct
   {kind: classify, problem: "f(X, Y) = f(g(a, Z), Y)", substitution: "{X/g(a, Z), Y/c}"}       │ not-most-general
   {kind: classify, problem: "f(X, Y) = f(g(a, Z), Y)", substitution: "[X -> g(Z, a)]"}         │ not-a-unifier
   """)
    void aGivenSubstitutionIsCarriedAlong(String yaml, String rank) {
        assertThat(twins(varied(yaml), 8))
                .allSatisfy(twin -> assertThat(
                                done(twin.question(TUTOR, 0).mark(StudentResponse.of(Map.of("answer", rank))))
                                        .credit())
                        .isEqualTo(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{kind: witness, problem: 'f(X, Y) = f(g(Z), Y)'}",
                "{kind: witness, want: another-mgu, problem: 'f(X, a) = f(Y, a)', substitution: '[X -> Y]'}",
                "{kind: construct, problem: 'f(X, Y) = f(_, _)', substitution: '[X -> a, Y -> g(b, c)]', filling: [a, 'g(b, c)']}",
                "{kind: find-error, problem: 'f(X, Y) = f(g(Y), a)'}"
            })
    void twinsOfTheOtherKindsCanBeAsked(String yaml) {
        assertThat(twins(varied(yaml), 6))
                .doesNotHaveDuplicates()
                .allSatisfy(twin -> assertThat(
                                twin.verified(TUTOR).question(TUTOR, 1).worked().sentences())
                        .isNotEmpty());
    }

    @Test
    void onlyAQuestionsOwnVaryIsAFaultWhereThereIsNoTwin() {
        assertThat(new ProblemSetFile("questions:\n- {problem: 1 = 2, vary: true}", 10)
                        .check(TUTOR)
                        .faults())
                .singleElement()
                .satisfies(fault -> assertThat(Engine.text(fault.message())).contains("cannot make a twin"));
        assertThat(new ProblemSetFile("vary: true\nquestions:\n- 1 = 2\n- X = a\n- generate: {difficulty: 1}", 10)
                        .check(TUTOR)
                        .orThrow()
                        .questions())
                .extracting(QuestionSpec::hasTwins)
                .containsExactly(false, true, false);
    }
}
