package org.unitutor.solver;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.web.Typesetter;

/** The reply to {@code /solve}. */
@Schema(example = """
        {"method": "lecture", "notation": "prolog", "variables": ["X", "Y"], "problem": ["X = Y", "X = 3"], "notes": [],
         "outcome": "solved", "complete": true, "truncated": false,
         "solutions": [{"bindings": {"Y": "3", "X": "3"}, "form": "solved"}],
         "steps": [
          {"id": 1, "parent": 0, "rule": "eliminate", "p": ["X = Y", "X = 3"], "equation": "X = Y", "rest": ["X = 3"],
           "action": "P ← P′σ and S ← Sσ ∪ {σ} where σ = [X ↦ Y]", "s": {"X": "Y"}},
          {"id": 2, "parent": 1, "rule": "eliminate", "p": ["Y = 3"], "equation": "Y = 3", "rest": [],
           "action": "P ← P′σ and S ← Sσ ∪ {σ} where σ = [Y ↦ 3]", "s": {"Y": "3", "X": "3"}}]}""")
public record SolveReply(
        String method,

        @Schema(description = "The notation that the problem was read in.")
        String notation,

        List<String> variables,

        @Schema(description = "The equations as they were read.")
        List<String> problem,

        @Schema(description = "Sentences for the reader, as when another notation would change the result.")
        List<String> notes,

        @Schema(allowableValues = {"solved", "unsolvable", "unknown"})
        String outcome,

        @Schema(description = "The solutions cover all there are.")
        boolean complete,

        @Schema(description = "The trace was cut. The outcome and the solutions still hold.")
        boolean truncated,

        List<SolutionReply> solutions,
        @Nullable FailureReply failure,

        @Schema(
                description =
                        "Each has `id`, `parent`, `rule` and `action`, and a field for each column of its method.")
        List<Map<String, Object>> steps) {
    public record SolutionReply(
            @Schema(description = "From the problem’s variables to terms.")
            Map<String, String> bindings,

            @Schema(
                    description =
                            "`solved`, or `triangular` when that would be too large: a term may then use variables bound after it.")
            String form) {}

    public record FailureReply(
            @Schema(description = "`clash`, `arity` or `occurs`.")
            String kind,

            String message) {
        static FailureReply of(Failure failure, Typesetter typeset) {
            return new FailureReply(failure.kind(), typeset.text(failure.message()));
        }
    }

    public static SolveReply of(Result result, Typesetter typeset) {
        Reading reading = result.reading();
        return new SolveReply(
                reading.method(),
                reading.notation(),
                typeset.texts(reading.variables()),
                typeset.texts(reading.problem().members()),
                typeset.texts(reading.notes()),
                Ids.of(result.outcome()),
                result.complete(),
                result.trace().truncated(),
                result.solutions().stream()
                        .map(solution ->
                                new SolutionReply(typeset.object(solution.bindings()), Ids.of(solution.form())))
                        .toList(),
                result.failure()
                        .map(failure -> FailureReply.of(failure, typeset))
                        .orElse(null),
                typeset.steps(result.trace()));
    }
}
