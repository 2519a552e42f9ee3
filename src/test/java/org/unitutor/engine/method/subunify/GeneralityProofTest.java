package org.unitutor.engine.method.subunify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unitutor.Engine.TUTOR;
import static org.unitutor.Engine.done;
import static org.unitutor.Engine.outcome;
import static org.unitutor.Engine.prolog;
import static org.unitutor.Engine.solve;
import static org.unitutor.Engine.text;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.unitutor.RandomProblems;
import org.unitutor.Sample;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.TextLimits;
import org.unitutor.engine.notation.answer.Convention;
import org.unitutor.engine.notation.answer.PartReader;
import org.unitutor.engine.report.Proof;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.report.Verdict;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.tutor.Query;

class GeneralityProofTest {

    private static Query subUnify(String problem) {
        return new Query("sub-unify", prolog(problem).text());
    }

    @Test
    void everyRowIsATrueEquation() {
        int rows = 0;
        for (int seed = 0; seed < Sample.size(100, 3_000); seed++) {
            RandomProblems random = new RandomProblems(seed);
            Query query = subUnify(random.problem());
            Result result = solve(query);
            if (result.failure().isPresent()) {
                continue;
            }
            PartReader reader = new PartReader(ProblemReader.read(query.text(), TextLimits.DEFAULT));
            Function<String, Substitution> read =
                    text -> reader.substitutions("", text.replace("↦", "="), Convention.given(null))
                            .get(0);
            // The second factor may bind and bring back any variable, so φ is often not idempotent.
            Substitution phi = read.apply(outcome(result))
                    .then(read.apply(
                            "[%s = %s, W = X]".formatted(random.pick(RandomProblems.VARIABLES), random.term(1))));
            Proof proof =
                    done(TUTOR.prove(query, Printer.prolog().substitution(phi).plain()));

            assertThat(proof.objection()).isEmpty();
            Substitution theta = null;
            for (Trace.Row row : proof.trace().rows()) {
                theta = read.apply(text(row.cells().get("theta-i")));
                Substitution sigma = read.apply(text(row.cells().get("sigma-i")));
                for (String name : List.of("A", "B", "W", "X", "Y", "Z")) {
                    assertThat(sigma.apply(theta.image(new Var(name))))
                            .as(query + " " + phi)
                            .isEqualTo(phi.image(new Var(name)));
                }
                assertThat(read.apply(text(row.cells().get("composed")))).isEqualTo(phi);
                rows++;
            }
            assertThat(theta).isEqualTo(read.apply(outcome(result)));
        }
        assertThat(rows).isGreaterThan(Sample.size(50, 2_000));
    }

    @Test
    void whatIsNoUnifierIsNotPeeled() {
        Proof proof = done(TUTOR.prove(subUnify("p(X, Y) = p(Y, a)"), "[X -> Y, Y -> a]"));

        assertThat(proof.objection().orElseThrow().verdict()).isEqualTo(Verdict.NOT_A_UNIFIER);
        assertThat(proof.trace().rows()).isEmpty();
    }

    @Test
    void anonymousVariablesNeedNoBinding() {
        assertThat(text(done(TUTOR.prove(subUnify("p(_, X) = p(a, b)"), "X = b"))
                        .unifier()))
                .isEqualTo("[_1 ↦ a, X ↦ b]");
    }
}
