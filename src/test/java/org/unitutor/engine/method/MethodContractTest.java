package org.unitutor.engine.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.check;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.outcome;
import static org.unitutor.Engine.solve;
import static org.unitutor.Engine.text;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Tutor;

/** What holds for every method. */
class MethodContractTest {
    static List<String> methods() {
        return Tutor.methodIds();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theExamplesUseEveryRuleAndEachHasItsSentence(String method) {
        MethodCard card = Tutor.card(method);
        List<Trace.Row> rows = card.examples().stream()
                .flatMap(example -> solve(new Query(method, example.text())).trace().rows().stream())
                .toList();
        assertThat(rows).extracting(Trace.Row::rule).hasSameElementsAs(card.rules());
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
            Result result = solve(query);
            String answer = (result.failure().isPresent() ? "fail: " : "") + outcome(result);
            assertThat(check(query, answer).verdict()).as(text(example.title())).isEqualTo(Verdict.CORRECT);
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
}
