package org.unitutor.exercise.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.ShownGrounds;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;

/** The reading that is shown while an answer is typed, the button for "no unifier", and what a page shows of a verdict. */
class AnsweringTest {
    private static Question question(String yaml) {
        return QuestionSpec.read(yaml).question(TUTOR, 0);
    }

    private static Question solve(Query query, boolean needsReason) {
        return new SolveQuestion(
                new DerivationTask(TUTOR, query, false, false),
                new Marking(null, false, needsReason),
                Optional.empty());
    }

    private static Reply<Feedback> press(Question question, String reason) {
        return question.mark(StudentResponse.of(Map.of("answer", "X -> f(", "noUnifier", "true", "reason", reason)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
            {problem: "f(X) = f(a)"} │ answer │ {X/b} │ [X ↦ b]
            {problem: "f(X) = f(a)"} │ answer │ X -> f( │
            {problem: "f(X) = f(a)", needsReason: true} │ answer │ fail │ no unifier
            {problem: "f(X) = f(a)"} │ answer │ different functors │ no unifier: clash
            {problem: "X = Y", method: rational} │ answer │ X = f(X) │ [X ↦ f(X)]
            {problem: "X + Y = a + b", method: equational, context: "theory + : comm"} │ answer │ X = a or X = c │ [X ↦ a] or [X ↦ c]
            {problem: "p(X)", method: prolog, context: "p(X) :- p(X)."} │ answer │ X = a ; X = b │ X = a ; X = b
            {problem: "not", method: types} │ answer │ a -> Int │ a -> Int
            {kind: apply, term: "f(X)", substitution: X/a} │ answer │ tσ = g(b) │ g(b)
            {kind: compose, first: "[X -> Y]", second: "[Y -> a]"} │ answer │ X = b │ [X ↦ b]
            {kind: compose, first: "[X -> Y]", second: "[Y -> a]"} │ answer │ [X -> Y][Y -> a] │
            {kind: witness, problem: "X = Y"} │ answer │ X := a │ [X ↦ a]
            {kind: construct, problem: "f(X) = _", substitution: X/a, filling: [f(a)]} │ hole1 │ g(b) │ g(b)
            {kind: find-error, problem: "f(X, Y) = f(g(Y), a)"} │ p │ Y = b │ {Y = b}
            {kind: find-error, problem: "f(X, Y) = f(g(Y), a)"} │ s │ Y/b │ [Y ↦ b]
            {kind: find-error, problem: "f(X, Y) = f(g(Y), a)", method: robinson} │ p │ f(a), f(b) │ {f(a), f(b)}
            """)
    void aTextIsReadWithNothingMarked(String yaml, String input, String typed, String expected) {
        Optional<Formula> readAs = question(yaml).reading(input, typed).map(AnswerReading::readAs);
        assertThat(readAs.map(Engine::text).map(shown -> shown.replace('≡', '=').replace("→", "->")))
                .isEqualTo(Optional.ofNullable(expected));
        assertThat(readAs.map(TYPESET::html).orElse("")).doesNotContain("<mark");
    }

    /** Each problem makes another reading of the slash the right one. */
    @ParameterizedTest
    @ValueSource(strings = {"lecture", "rational", "equational", "pattern"})
    void theReadingDoesNotTellWhichReadingIsRight(String method) {
        assertThat(Stream.of("f(X, Y) = f(Y, Y), Z = Z", "f(X, Y) = f(Y, Y), Z = Y", "f(X, Y) = f(Z, X), Y = a"))
                .extracting(problem -> {
                    AnswerReading reading = solve(Engine.under(method, "", problem), false)
                            .reading("answer", "{Y/X, Y/Z}")
                            .orElseThrow();
                    return text(reading.readAs()) + TYPESET.sentences(reading.notes());
                })
                .satisfies(shown -> assertThat(Set.copyOf(shown)).hasSize(1));
    }

    @Test
    void theReadingOfAQuerysAnswersDoesNotDependOnTheProgram() {
        assertThat(Stream.of("p(a, b).", "p(a, _). p(_, b).")
                        .map(program -> solve(Engine.under("prolog", program, "p(X, Y)"), false)
                                .reading("answer", "X = a\nY = b"))
                        .map(reading -> text(reading.orElseThrow().readAs()))
                        .distinct())
                .hasSize(1);
    }

    static List<String> methods() {
        return Tutor.methodIds();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theButtonCanAnswerEveryProblemThatHasNoUnifier(String method) {
        Stream<Query> generated = method.equals("prolog")
                ? Stream.of(Engine.under(method, "p(a).", "p(b)"))
                : IntStream.range(0, Sample.size(2, 40))
                        .mapToObj(seed -> Tutor.generate(method, new Recipe(seed, 2, Recipe.Ending.CLASH)));
        Stream<Query> examples =
                Sample.of(3, Tutor.card(method).examples()).stream().map(example -> new Query(method, example.text()));
        List<Query> unsolvable = Stream.concat(generated, examples)
                .filter(query -> done(TUTOR.solve(query, false, 1)).outcome() == Result.Outcome.UNSOLVABLE)
                .toList();
        assertThat(unsolvable).isNotEmpty().allSatisfy(query -> {
            List<Reason> reasons =
                    solve(query, false).content().noUnifier().orElseThrow().reasons();
            assertThat(done(press(solve(query, false), "")).grade()).isEqualTo(Feedback.Grade.RIGHT);
            assertThat(reasons.isEmpty() ? Stream.of("") : reasons.stream().map(Reason::id))
                    .anyMatch(reason -> done(press(solve(query, true), reason)).grade() == Feedback.Grade.RIGHT);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"f(no, unifier) = f(clash, X)", "clash(no) = unifier(no)", "no = clash"})
    void theButtonMeansTheSameWhateverNamesTheProblemHas(String problem) {
        Feedback feedback = done(press(solve(Engine.prolog(problem), true), "clash"));
        assertThat(text(feedback.readAs().orElseThrow())).isEqualTo("no unifier: clash");
        assertThat(feedback.grade()).isEqualTo(Feedback.Grade.RIGHT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
            '' │ no unifier: occurs
            fail │ no unifier: occurs
            fail: clash │ fail: clash
            X -> a │ X -> a
            X -> │ X ->
            """)
    void aChosenReasonJoinsOnlyAnAnswerThatLacksOne(String typed, String answer) {
        assertThat(question("{problem: 'X = f(X)'}")
                        .response(StudentResponse.of(Map.of("answer", typed, "reason", "occurs"))))
                .isEqualTo(StudentResponse.of(Map.of("answer", answer)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
            {problem: "f(X, Y) = f(Y, X)"} │ X = a, Y = a │ binding │ a
            {problem: "f(X, Z) = f(a, Z)"} │ X = a, W = b │ binding │ W
            {problem: "f(X, Y) = f(Y, a)"} │ X = Y, Y = a │ binding │ Y
            {problem: "f(X, Y) = f(b, a)"} │ X = b, X = a │ binding │ X
            {problem: "f(X, Y) = f(b, a)"} │ X = b, Y = c │ equation left right │ c a
            {problem: "X + Y = Y + X", method: equational, context: "theory + : comm"} │ X = a │ binding │ a
            {problem: "f(X + a, c) = f(a + b, c)", method: equational, context: "theory + : comm"} │ X = c │ equation left right │ c b
            {problem: "λx. F(x) = λx. g(x)", method: pattern} │ F = λx. g(a) │ equation left right │ a x
            {kind: apply, term: "f(X, Y)", substitution: X/a} │ f(a, b) │ `` │ b
            {kind: apply, term: "f(X, g(Y))", substitution: X/a} │ f(a, h(Y, Y)) │ `` │ h(Y, Y)
            {kind: compose, first: "[X -> f(Y)]", second: "[Y -> a]"} │ X = f(b), Y = c │ `` │ f(b)
            """)
    void aPageShowsOneExplanationAndMarksOnePlace(String yaml, String answer, String exhibits, String marked) {
        Feedback feedback = done(question(yaml).mark(StudentResponse.of(Map.of("answer", answer))));
        ShownGrounds grounds = feedback.grounds();
        assertThat(grounds.explanation().isPresent())
                .isNotEqualTo(feedback.diagnosis().isPresent());
        assertThat(String.join(" ", grounds.exhibits().keySet())).isEqualTo(exhibits);
        String html = TYPESET.list(Stream.concat(feedback.readAs().stream(), grounds.exhibits().values().stream())
                .toList());
        assertThat(Pattern.compile("<mark class=\"fault\">(.*?)</mark>")
                        .matcher(html)
                        .results()
                        .map(mark -> mark.group(1).replaceAll("<.*?>", ""))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(marked);
    }
}
