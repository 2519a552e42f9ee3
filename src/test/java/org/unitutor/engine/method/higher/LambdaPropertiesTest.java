package org.unitutor.engine.method.higher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unitutor.Sample;
import org.unitutor.engine.notation.Notation;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.web.form.ProblemForm;

class LambdaPropertiesTest {
    private static final Problem SETTING = ProblemReader.readLambdas(
                    new ProblemText("X = X", Notation.PROLOG, ""), Set.of(), TextLimits.DEFAULT)
            .problem();
    private static final PartReader READ = new PartReader(SETTING);

    private static Result solve(String method, String problem, int wanted) {
        return done(
                TUTOR.solve(new ProblemForm(problem, method, "prolog", RandomLambdas.TYPES).query(), false, wanted));
    }

    private static Substitution read(Solution solution) {
        return READ.substitutions("answer", text(solution), Convention.given(null))
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pattern", "huet"})
    void everySolutionMakesTheSidesEqualApartFromItsConstraints(String method) {
        RandomLambdas random = new RandomLambdas(new Dice(2), method.equals("pattern"));
        int solutions = 0;
        int constrained = 0;
        for (int i = 0; i < Sample.size(60, 600); i++) {
            // With G and K only on the right, and the others only on the left, every search ends.
            String left = random.side(2).ours().replace('G', 'F').replace('K', 'H');
            String right = random.side(2)
                    .ours()
                    .replace('F', 'G')
                    .replace('H', 'K')
                    .replace("M(p", "K(x")
                    .replace("K(x)", "G")
                    .replace("X", "a");
            String problem = method.equals("pattern")
                    ? random.side(2).ours() + " = " + random.side(2).ours()
                    : left + " = " + right;
            for (Solution solution : solve(method, problem, 10).solutions()) {
                Values unchanged = new Values(Substitution.EMPTY);
                Set<Set<String>> stated = solution.constraints().stream()
                        .flatMap(constraint ->
                                unchanged.differences(READ.equation("constraint", text(constraint))).stream())
                        .collect(Collectors.toSet());
                assertThat(new Values(read(solution)).differences(READ.equation("problem", problem)))
                        .as("%s: %s", problem, text(solution))
                        .isEqualTo(stated);
                assertThat(stated.stream().flatMap(Set::stream)).allMatch(head -> head.matches("[A-Z]|_[0-9]+"));
                solutions++;
                constrained += stated.isEmpty() ? 0 : 1;
            }
        }
        assertThat(solutions).isGreaterThan(Sample.size(10, 100));
        assertThat(constrained > Sample.size(0, 10)).isEqualTo(method.equals("huet"));
    }

    @Test
    void huetFindsASolutionAtLeastAsGeneralAsAPlantedOne() {
        RandomLambdas random = new RandomLambdas(new Dice(3), false);
        int planted = 0;
        while (planted < Sample.size(20, 300)) {
            Function<List<String>, String> value = bound -> "\\" + String.join(" ", bound) + ". "
                    + random.term(1, bound, false).ours();
            Substitution theta = READ.substitutions(
                            "planted",
                            "X = g(b), F = %s, G = %s, H = %s, K = %s, M = \\q u. q(%s)"
                                    .formatted(
                                            value.apply(List.of("u")),
                                            value.apply(List.of("u")),
                                            value.apply(List.of("u", "w")),
                                            value.apply(List.of("u", "w")),
                                            random.term(1, List.of("u"), false).ours()),
                            Convention.given(null))
                    .get(0);
            Term left = READ.term("left", random.side(2).ours());
            Result result = solve(
                    "huet", new Values(Substitution.EMPTY).text(left) + " = " + new Values(theta).text(left), 500);
            Set<Var> variables = Terms.variables(List.of(left));
            if (!variables.isEmpty()) {
                assertThat(result.solutions())
                        .as(text(result.reading().problem()))
                        .anyMatch(solution -> above(read(solution), theta, variables));
                planted++;
            }
        }
    }

    /** The engine proposes what turns the one into the other, and the test's own normal forms confirm it. */
    private static boolean above(Substitution general, Substitution special, Set<Var> variables) {
        String matching = variables.stream()
                .map(variable -> new Values(general).text(variable) + " = " + new Values(special).text(variable))
                .collect(Collectors.joining(", "));
        return solve("huet", matching, 1).solutions().stream()
                .anyMatch(witness -> READ.equations("matching", matching).stream()
                        .allMatch(equation ->
                                new Values(read(witness)).differences(equation).isEmpty()));
    }
}
