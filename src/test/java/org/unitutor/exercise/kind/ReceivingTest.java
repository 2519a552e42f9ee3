package org.unitutor.exercise.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.TYPESET;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Engine;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.spec.QuestionSpec;

/** While verdicts are withheld, two questions that have different answers say the same of any response. */
class ReceivingTest {

    private static final List<String> TEXTS = List.of(
            "X = a, Y = b",
            "X = b, Y = a",
            "a = X, b = Y",
            "{X/Y}",
            "{Y/X}",
            "{X/a, b/Y}",
            "[]",
            "{}",
            "∅",
            "yes",
            "fail",
            "fail: clash",
            "fail: occurs",
            "no unifier because a ≠ b",
            "X = a, Y = b, f(a, b) = f(a, b)",
            "X = a, Y = b so f(X, Y) = f(a, b)",
            "X = a or X = b",
            "X = a; Y = b",
            "[X -> Y][Y -> a]",
            "X = f(X)",
            "X = W",
            "x = a",
            "X ->",
            "",
            "f(a, b)",
            "f(b, a)",
            "f(X, Y)[X/a]",
            "a -> a",
            "Bool -> Bool",
            "type error");

    private static Question question(String yaml) {
        return QuestionSpec.read(yaml).question(TUTOR, 0);
    }

    private static String said(Reply<Feedback> reply) {
        return reply.fold(
                feedback -> feedback.verdict()
                        + feedback.credit()
                        + feedback.evidence()
                        + feedback.diagnosis()
                        + TYPESET.sentences(feedback.sentences())
                        + feedback.readAs().map(TYPESET::html)
                        + TYPESET.sentences(feedback.notes()),
                fault -> fault.field() + fault.column() + text(fault.message()) + text(fault.mend()));
    }

    private static void saySame(String input, List<Question> questions) {
        Set<Feedback.Grade> grades = new HashSet<>();
        for (String text : TEXTS) {
            StudentResponse response = StudentResponse.of(Map.of(input, text));
            assertThat(questions.stream()
                            .map(question -> said(question.receive(response)))
                            .distinct())
                    .as(text)
                    .hasSize(1);
            for (Question question : questions) {
                Optional<Feedback> marked = question.mark(response).done();
                assertThat(question.receive(response).done().isPresent())
                        .as(text)
                        .isEqualTo(marked.isPresent());
                marked.map(Feedback::grade).ifPresent(grades::add);
            }
        }
        assertThat(grades).contains(Feedback.Grade.RIGHT, Feedback.Grade.WRONG);
    }

    static List<String> methods() {
        return Tutor.methodIds().stream().filter(id -> !Tutor.card(id).code()).toList();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anAnswerIsTakenAlikeWhateverTheSolution(String method) {
        String context = switch (method) {
            case "order-sorted" -> "sort s\nop a b : s\nop f : s s -> s\nvar X Y : s";
            case "narrowing", "paramodulation" -> "rule g(Z) -> Z";
            default -> "";
        };
        for (boolean needsReason : List.of(false, true)) {
            saySame(
                    "answer",
                    Stream.of(
                                    "f(X, Y) = f(a, b)",
                                    "f(X, Y) = f(b, a)",
                                    "f(X, Y) = f(f(a, b), X)",
                                    "f(X, Y) = f(f(a, b), f(Y, a))",
                                    "f(f(X, X), Y) = f(f(a, b), b)")
                            .map(problem -> QuestionSpec.from(Map.of(
                                            "method",
                                            method,
                                            "context",
                                            context,
                                            "notation",
                                            "prolog",
                                            "problem",
                                            problem,
                                            "needsReason",
                                            needsReason))
                                    .question(TUTOR, 0))
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
  {method: prolog, problem: "p(X, Y)", context: "%s"}    │ answer │ p(a, b). ; p(b, a). ; p(a, b) :- a = b.
  {method: types, problem: "%s"}                         │ answer │ not ; id ; not not
  {kind: apply, term: "f(X, Y)", substitution: "%s"}     │ answer │ X/a, Y/b ; X/b, Y/a
  {kind: compose, first: "[X -> a]", second: "%s"}       │ answer │ [Y -> b] ; [Y -> a]
  {kind: witness, problem: "%s"}                         │ answer │ f(X, Y, b) = f(a, Y, b) ; f(X, Y, a) = f(b, Y, a)
  {kind: construct, problem: "f(X, Y) = _", substitution: "%s", filling: [a]} │ hole1 │ X/f(a, b) ; X/a, Y/b ; X/b, Y/a
  """)
    void soIsAResponseToEveryOtherKindThatIsTyped(String yaml, String input, String variants) {
        saySame(
                input,
                Stream.of(variants.split(" ; ", -1))
                        .map(variant -> question(yaml.formatted(variant)))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"X = a", "X = (", "fail", ""})
    void aCorrectionIsReadWhicheverRowIsPicked(String p) {
        Question question = question("{kind: find-error, problem: 'f(X, Y) = f(g(Y), a)'}");
        assertThat(question.content().inputs().get(0).options().stream()
                        .map(row -> said(question.receive(
                                        StudentResponse.of(Map.of("row", row.value(), "p", p, "s", ""))))
                                .replaceAll("(?i)row [0-9]", ""))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aPickIsShownByItsLabel() {
        Question question =
                question("{kind: choice, statements: [{text: One, holds: true}, {text: Two, holds: false}]}");
        assertThat(done(question.receive(StudentResponse.of(Map.of("answer", "2"))))
                        .readAs()
                        .map(Engine::text))
                .contains("Two");
        assertThat(question.receive(StudentResponse.of(Map.of())).done()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{problem: 'X = Y'}",
                "{problem: 'X = Y', method: equational}",
                "{problem: 'X = Y', method: rational}",
                "{problem: 'X = Y', kind: witness}"
            })
    void noBoxWorksOutAComposition(String yaml) {
        String typed = "[X -> f(Y)][Y -> a]";
        assertThat(List.of(
                        question(yaml).reading("answer", typed).orElseThrow().readAs(),
                        done(question(yaml).receive(StudentResponse.of(Map.of("answer", typed))))
                                .readAs()
                                .orElseThrow()))
                .extracting(Engine::text)
                .containsOnly("[X ↦ f(Y)] • [Y ↦ a]");
    }
}
