package org.unitutor.engine.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unitutor.Cases;
import org.unitutor.Engine;
import org.unitutor.RandomProblems;
import org.unitutor.Sample;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Limits;

class WorkbenchTest {
    private static final Setting AUTO = new Setting(null, "", null, Limits.DEFAULT);

    static List<Cases.Case> cases() {
        return Cases.grouped("workbench");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void worksItOut(Cases.Case c) {
        switch (c.get(0)) {
            case "apply" ->
                assertThat(text(Application.read(c.get(1), c.get(2), AUTO).result()))
                        .isEqualTo(c.get(3));
            case "compose" ->
                assertThat(text(Composition.read(c.get(1), c.get(2), AUTO).result()))
                        .isEqualTo(c.get(3));
            case "terms" -> assertIs(Comparison.ofTerms(c.get(1), c.get(2), AUTO), c);
            default ->
                assertIs(
                        Comparison.ofSubstitutions(
                                c.get(1), c.get(2), c.get(5).startsWith("X") ? List.of("X") : List.of(), AUTO),
                        c);
        }
    }

    private static void assertIs(Comparison comparison, Cases.Case c) {
        assertThat(Ids.of(comparison.relation())).isEqualTo(c.get(3));
        assertThat(comparison.witness().map(Engine::text).orElse("")).isEqualTo(c.get(4));
        assertThat(comparison.notes()).hasSize(c.get(5).endsWith("!") ? 1 : 0);
        assertThat(text(comparison.reason())).endsWith(".");
    }

    @Test
    void aSubstitutionIsAtLeastAsGeneralAsWhatItIsComposedWithAndTheWitnessShowsIt() {
        Setting prolog = new Setting(Notation.PROLOG, "", null, Limits.DEFAULT);
        for (int seed = 0; seed < Sample.size(100, 2_000); seed++) {
            RandomProblems random = new RandomProblems(seed);
            Supplier<String> substitution = () -> RandomProblems.VARIABLES.stream()
                    .filter(variable -> random.below(3) == 0)
                    .map(variable -> variable + " = " + random.term(random.below(2)))
                    .collect(Collectors.joining(", ", "{", "}"));
            String sigma = substitution.get();
            Composition both = Composition.read(sigma, substitution.get(), prolog);
            Comparison comparison = Comparison.ofSubstitutions(sigma, text(both.result()), List.of(), prolog);
            assertThat(comparison.relation()).isIn(Comparison.Relation.MORE_GENERAL, Comparison.Relation.VARIANT);
            assertThat(Composition.read(sigma, text(comparison.witness().orElseThrow()), prolog)
                            .value())
                    .isEqualTo(both.value());
        }
    }

    @Test
    void refusesWhatIsNoSubstitutionOrTooLargeToPrint() {
        assertThatThrownBy(() -> Application.read("X", "[a ↦ X]", AUTO)).hasMessage("read.no-substitution");
        assertThatThrownBy(() -> Composition.read("[X ↦ a, X ↦ b]", "[]", AUTO)).hasMessage("read.no-substitution");
        assertThatThrownBy(() -> Application.read("X", "[X ↦ f(X, X)]".repeat(60), AUTO))
                .hasMessage("read.too-large");
        assertThatThrownBy(() -> Comparison.ofSubstitutions("[X ↦ f(X, X)]".repeat(60), "[]", List.of(), AUTO))
                .hasMessage("read.too-large");
    }
}
