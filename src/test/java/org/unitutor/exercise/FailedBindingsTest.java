package org.unitutor.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.done;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Engine;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.spec.QuestionSpec;

/** Until the worked answer is shown, bindings that fail are told the same on a solvable and an unsolvable problem. */
class FailedBindingsTest {

    private static Feedback told(String method, String context, String problem, String answer) {
        return done(QuestionSpec.from(Map.of("method", method, "context", context, "problem", problem))
                        .question(TUTOR, 0)
                        .mark(StudentResponse.of(Map.of("answer", answer))))
                .withoutSpoilers();
    }

    /** All that a page shows, but for the problem's own terms. */
    private static List<Object> page(Feedback feedback) {
        ShownGrounds grounds = feedback.grounds();
        return List.of(
                feedback.grade(),
                TYPESET.sentences(feedback.sentences()),
                Engine.mistake(feedback.diagnosis()),
                grounds.explanation().map(Message::key),
                grounds.exhibits().keySet(),
                TYPESET.texts(grounds.notes()));
    }

    static List<String> methods() {
        return Tutor.methodIds().stream().filter(id -> !Tutor.card(id).code()).toList();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void thePageIsTheSameAndTheVerdictStays(String method) {
        String context = switch (method) {
            case "order-sorted" -> "sort s\nop a b : s\nop f : s s -> s\nvar X Y : s";
            case "narrowing", "paramodulation" -> "rule g(Z) -> Z";
            default -> "";
        };
        List<String> answers = new ArrayList<>(List.of("[]", "yes", "X = a", "X = b, Y = b", "Y = a"));
        if (Tutor.card(method).has(MethodCard.Trait.SETS)) {
            answers.add("X = b, Y = b or X = b, Y = a");
        }
        for (String answer : answers) {
            Feedback solvable = told(method, context, "f(X, f(Y, b)) = f(a, f(b, b))", answer);
            for (String problem : List.of("f(X, f(Y, a)) = f(a, f(b, b))", "f(X, f(Y, Y)) = f(a, f(b, X))")) {
                Feedback unsolvable = told(method, context, problem, answer);
                assertThat(page(unsolvable)).as("%s: %s", problem, answer).isEqualTo(page(solvable));
                assertThat(List.of(solvable.verdict(), unsolvable.verdict()))
                        .containsExactly("not-a-unifier", "no-unifier-exists");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
  lecture │ ''    │ X = f(a)     │ X = f(X)     │ []
  lecture │ ''    │ X = f(a)     │ X = f(X)     │ X = f(X)
  lecture │ ''    │ f(X) = f(a)  │ f(X) = f(a, b) │ []
  lecture │ ''    │ X = 3        │ 1 + 2 = 3    │ []
  prolog  │ p(a). │ p(X)         │ p(f(X))      │ true
  prolog  │ p(a). │ p(X)         │ p(f(X))      │ X = b
  types   │ ''    │ not          │ not not      │ a
  types   │ ''    │ not          │ not not      │ Int
  """)
    void soItIsForOtherFailuresAndForCode(
            String method, String context, String solvable, String unsolvable, String answer) {
        assertThat(page(told(method, context, unsolvable, answer)))
                .isEqualTo(page(told(method, context, solvable, answer)));
    }

    @Test
    void aSlipInWritingABindingIsStillNamed() {
        assertThat(told("lecture", "", "f(X, X) = f(a, b)", "X = a, X = b").mistake())
                .isEqualTo("bound-twice");
    }
}
