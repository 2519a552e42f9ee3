package org.unitutor.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.solve;
import static org.unitutor.Engine.text;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Engine;
import org.unitutor.Sample;
import org.unitutor.drawing.TraceFigures;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Lane;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Recipe;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.solver.SolveReply;

/** What holds for every method. */
class MethodContractTest {
    static List<String> methods() {
        return Tutor.methodIds();
    }

    static Stream<String> searches() {
        return methods().stream().filter(id -> Tutor.card(id).has(MethodCard.Trait.SETS));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyPictureOfTheExamplesIsDrawn(String method) {
        for (MethodCard.Example example : Tutor.card(method).examples()) {
            Trace trace = solve(new Query(method, example.text())).trace();
            List<List<TraceFigures.Figure>> rows = new TraceFigures(TYPESET).ofRows(trace);
            assertThat(rows)
                    .hasSize(
                            Tutor.card(method).has(MethodCard.Trait.SETS)
                                            || Tutor.card(method).code()
                                    ? 0
                                    : trace.rows().size() + 1);
            assertThat(Stream.concat(
                            rows.stream().flatMap(List::stream), new TraceFigures(TYPESET).gallery(trace).stream()))
                    .allSatisfy(figure ->
                            assertThat(figure.svg()).contains("aria-label").doesNotContain("NaN"));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theExamplesUseEveryRuleAndEachHasItsSentence(String method) {
        MethodCard card = Tutor.card(method);
        List<Trace.Row> rows = card.examples().stream()
                .flatMap(example -> solveAll(new Query(method, example.text())).trace().rows().stream())
                .toList();
        // A search takes an equation either way round, so only students swap.
        assertThat(rows)
                .extracting(Trace.Row::rule)
                .hasSameElementsAs(card.rules().stream()
                        .filter(rule -> !(card.has(MethodCard.Trait.SETS) && rule.equals("swap")))
                        .toList());
        assertThat(rows)
                .allSatisfy(row -> assertThat(
                                List.of(row.reason(), row.cells().get("action"), card.describe(row.rule())))
                        .allSatisfy(sentence -> assertThat(text(sentence)).isNotBlank()));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theCheckerAcceptsWhatTheSolverFinds(String method) {
        for (MethodCard.Example example : Tutor.card(method).examples()) {
            Query query = new Query(method, example.text());
            Result result = solveAll(query);
            assertThat(check(query, Engine.answer(result)).verdict())
                    .as(text(example.title()))
                    .isEqualTo(
                            result.complete()
                                    ? Verdict.CORRECT
                                    : result.solutions().isEmpty() ? Verdict.UNDECIDED : Verdict.INCOMPLETE_SET);
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void eachExampleIsReadInItsNotationWithoutBeingTold(String method) {
        for (MethodCard.Example example : Tutor.card(method).examples()) {
            ProblemText text = example.text();
            Reading guessed =
                    done(TUTOR.read(new Query(method, new ProblemText(text.problem(), null, text.context()))));
            assertThat(guessed.notation()).isEqualTo(text.notation().id());
        }
    }

    @ParameterizedTest
    @MethodSource("searches")
    void theGeneratorMakesWhatIsAskedFor(String method) {
        for (int difficulty = 1; difficulty <= Sample.size(1, Recipe.HARDEST); difficulty++) {
            for (Recipe.Ending ending : Arrays.asList(
                    null, Recipe.Ending.SOLVED, Recipe.Ending.CLASH, Recipe.Ending.ARITY, Recipe.Ending.OCCURS)) {
                if (ending == Recipe.Ending.ARITY && Tutor.card(method).has(MethodCard.Trait.LAMBDAS)) {
                    continue;
                }
                Recipe recipe =
                        new Recipe(difficulty * 31L + String.valueOf(ending).length(), difficulty, ending);
                Query query = Tutor.generate(method, recipe);
                Result result = solveAll(query);
                assertThat(Tutor.generate(method, recipe)).isEqualTo(query);
                assertThat(check(query, Engine.answer(result)).verdict())
                        .as(query.toString())
                        .isEqualTo(Verdict.CORRECT);
                if (ending != null) {
                    assertThat(result.failure().map(Failure::kind).orElse("solved"))
                            .as(query.toString())
                            .isEqualTo(Ids.of(ending));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everySeedGivesAProblem(String method) {
        for (int seed = 0; seed < Sample.size(2, 100); seed++) {
            Query query = Tutor.generate(method, new Recipe(seed, 1 + seed % Recipe.HARDEST, null));
            assertThat(solveAll(query).outcome()).as(query.toString()).isNotEqualTo(Result.Outcome.UNKNOWN);
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void withNoTimeThereIsStillAReplyAndNoRightAnswerIsCalledWrong(String method) {
        Limits limits = Limits.DEFAULT;
        Tutor hurried = new Tutor(new Limits(
                limits.text(),
                new Budget(limits.trace().steps(), limits.trace().length(), Duration.ZERO),
                limits.solutionLength(),
                Lane.OPEN));
        for (MethodCard.Example example : Tutor.card(method).examples()) {
            Query query = new Query(method, example.text());
            Result whole = solveAll(query);
            Result cut = done(hurried.solve(query, true, 20));
            assertThat(SolveReply.of(cut, TYPESET)).isNotNull();
            assertThat(cut.outcome()).as(query.toString()).isIn(whole.outcome(), Result.Outcome.UNKNOWN);
            if (whole.complete()) {
                assertThat(done(hurried.check(query, Engine.answer(whole), Marking.DEFAULT))
                                .verdict())
                        .as(query.toString())
                        .isIn(Verdict.CORRECT, Verdict.UNDECIDED);
            }
        }
    }

    private static Result solveAll(Query query) {
        return done(TUTOR.solve(query, true, 20));
    }
}
