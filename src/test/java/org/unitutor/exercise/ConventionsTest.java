package org.unitutor.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.engine.report.Ids;
import org.unitutor.exercise.spec.QuestionSpec;

/** A question keeps the reading that it was published with, and holds answers to its conventions. */
class ConventionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "s = Q(x, b)\nt = Q(a, y)",
                "unify('Q(x,b)', 'Q(a,y)')",
                "Q(x, b) avec Q(a, y)",
                "- ~Q(x, b), ~Q(a, y)",
                "σ(x, α, b) = σ(a, α, y)",
                "(Q x b) and (Q a y)"
            })
    void publishingKeepsTheReadingOfAnInformalProblem(String problem) {
        QuestionSpec published = QuestionSpec.from(Map.of("problem", problem)).verified(TUTOR);
        assertThat(published.notation()).isNotNull();
        assertThat(grade(published, Map.of("answer", "x = a, y = b"))).isEqualTo("right");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
            var/term │ {Y/X} │ {X/Y}
            term/var │ {X/Y} │ {Y/X}
            """)
    void aWitnessObeysTheSlash(String slash, String right, String turned) {
        QuestionSpec spec = QuestionSpec.from(Map.of(
                "kind",
                "witness",
                "want",
                "another-mgu",
                "problem",
                "f(X) = f(Y)",
                "substitution",
                "X -> Y",
                "slash",
                slash));
        assertThat(grade(spec, Map.of("answer", right))).isEqualTo("right");
        assertThat(grade(spec, Map.of("answer", turned))).isEqualTo("wrong");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', textBlock = """
            var/term │ {X/g(a), Y/a} │ {g(a)/X, a/Y} │ read.variable-first
            term/var │ {g(a)/X, a/Y} │ {X/g(a), Y/a} │ read.term-first
            """)
    void aCompositionObeysTheSlash(String slash, String right, String turned, String fault) {
        QuestionSpec spec =
                QuestionSpec.from(Map.of("kind", "compose", "first", "X -> g(Y)", "second", "Y -> a", "slash", slash));
        assertThat(grade(spec, Map.of("answer", right))).isEqualTo("right");
        assertThat(grade(spec, Map.of("answer", turned))).isEqualTo(fault);
    }

    @Test
    void eachUnderscoreInAHoleIsANewVariable() {
        QuestionSpec spec = QuestionSpec.from(Map.of(
                "kind",
                "construct",
                "problem",
                "f(X, Y) = f(_, _)",
                "substitution",
                "X -> Y",
                "filling",
                List.of("Y", "Y")));
        assertThat(grade(spec, Map.of("hole1", "Y", "hole2", "X"))).isEqualTo("right");
        assertThat(grade(spec, Map.of("hole1", "_", "hole2", "_"))).isEqualTo("wrong");
    }

    private static String grade(QuestionSpec spec, Map<String, String> inputs) {
        Map<String, List<String>> values = new HashMap<>();
        inputs.forEach((name, text) -> values.put(name, List.of(text)));
        return spec.question(TUTOR, 0)
                .mark(new StudentResponse(values))
                .fold(
                        feedback -> Ids.of(feedback.grade()),
                        fault -> fault.message().key());
    }
}
