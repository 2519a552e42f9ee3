package org.unitutor.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.spec.QuestionSpec;

class AnswerMeaningTest {
    private static final Tutor TUTOR = new Tutor(Limits.DEFAULT);
    private static final String TEXT = "{kind: text, prompt: Why, model: 'Because `likes(Bob)` fails.'}";

    /** The answers in one argument, with | between them, mean the same. Those in different arguments do not. */
    private static void assertGroups(String spec, String... groups) {
        Question question = QuestionSpec.read(spec).question(TUTOR, 0);
        Map<String, List<String>> found = new LinkedHashMap<>();
        for (String answer : String.join("|", groups).split("\\|", -1)) {
            StudentResponse response = StudentResponse.of(Map.of(InputField.ANSWER, answer));
            boolean right = question.mark(response).done().orElseThrow().credit() == 1;
            found.computeIfAbsent(question.meaning(response, right).key(), key -> new ArrayList<>())
                    .add(answer);
        }
        assertThat(found.values()).map(answers -> String.join("|", answers)).containsExactly(groups);
    }

    @Test
    void notationAndOrderDoNotMatter() {
        assertGroups(
                "problem: f(X, Y) = f(a, b)",
                "[X -> a, Y -> b]|{b/Y, a/X}|Y = b, X = a",
                "[X -> b, Y -> a]|{a/Y, b/X}",
                "X = a|[X -> a, Y -> Y]",
                "Y = a",
                "no|no unifier|fail",
                "no unifier: occurs check",
                "[]");
    }

    @Test
    void mgusAndNewVariablesMayBeRenamed() {
        assertGroups(
                "problem: f(X, Z) = f(Y, Z)",
                "[X -> Y]|[Y -> X]|[X -> W, Y -> W]",
                "[X -> g(U), Y -> g(V)]|[Y -> g(U), X -> g(W)]",
                "[X -> g(U), Y -> g(U)]",
                "[X -> g(Z), Y -> g(Z)]");
    }

    @Test
    void theUnifiersOfASetComeInAnyOrder() {
        assertGroups(
                "{method: equational, context: 'theory + : assoc comm', problem: X + Y = a + b + c}",
                "[X -> a, Y -> b + c] or [X -> b, Y -> a + c]|[Y -> a + c, X -> b] or [X -> a, Y -> b + c]",
                "[X -> a, Y -> a + c] or [X -> b, Y -> b + c]");
    }

    @Test
    void typeVariablesMayBeRenamed() {
        assertGroups("{method: types, problem: '\\a -> a'}", "a -> a|t -> t", "a -> b|b -> a", "Int -> Int");
    }

    @Test
    void aCalculationKeepsItsVariables() {
        assertGroups(
                "{kind: apply, term: 'f(X, Y)', substitution: '[X -> a]'}", "f(a, Y)|f(a,Y)", "f(a, Z)", "f(a, W)");
    }

    @Test
    void longAnswersThatDifferAfterTheCutStayApart() {
        String start = "X = g(" + "a, ".repeat(400);
        assertGroups("problem: X = a", start + "b)", start + "c)");
    }

    @Test
    void capitalsAndSpacesMatterOnlyInFormulas() {
        assertGroups(
                TEXT,
                "The occurs check fails.|the  occurs\ncheck fails. |THE OCCURS CHECK FAILS.",
                "X occurs in f(X, Y)|X Occurs in f(X,Y)",
                "x occurs in f(x, y)",
                "Xs is bound",
                "xs is bound",
                "Bind Tail = nil|bind Tail=nil",
                "Bind tail = nil",
                "Take g(Head)",
                "Take g(head)",
                "Bob is free",
                "bob is free",
                "f x y",
                "f xy");
    }
}
