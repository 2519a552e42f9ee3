package org.unitutor.solver;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Position;
import org.unitutor.engine.notation.Stretch;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MethodCard;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Syntax;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.render.Typesetter;
import org.unitutor.web.error.AlternativeReply;

/** The reply to {@code /solve}. */
@Schema(example = """
        {"method": "lecture", "notation": "prolog", "variables": ["X", "Y"], "problem": ["X = Y", "X = 3"], "notes": [],
         "alternatives": [], "outcome": "solved", "complete": true, "truncated": false,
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

        @Schema(
                description =
                        "Sentences for the reader, as when the problem could be read in another way, or the solutions may not be complete.")
        List<String> notes,

        @Schema(description = "Up to three other plausible readings of the problem.")
        List<AlternativeReply> alternatives,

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
                        "Each has `id`, `parent`, `rule` and `action`, and a field for each column of its method. Under `prolog`, `unification` holds the steps of an edge’s own table.")
        List<Map<String, Object>> steps,

        @Schema(description = "What to know before reading the steps, such as how a graph’s nodes are numbered.")
        @Nullable List<String> preface,

        @Schema(description = "Under `types`, the syntax tree, each part before its own parts.") @Nullable List<PartReply> parts) {

    @Schema(description = "A stretch of the problem’s text. Its end is the place after its last character.")
    public record PlaceReply(String text, int line, int column, int endLine, int endColumn) {
        static PlaceReply of(Stretch place, Typesetter typeset) {
            Position start = place.start();
            Position end = place.end();
            return new PlaceReply(typeset.text(place), start.line(), start.column(), end.line(), end.column());
        }
    }

    public record PartReply(
            int id,
            int parent,
            String kind,
            PlaceReply place,

            @Schema(description = "The variable that stands for its type.")
            String type,

            List<String> equations) {
        static PartReply of(Syntax.Part part, Typesetter typeset) {
            return new PartReply(
                    part.id(),
                    part.parent(),
                    part.kind(),
                    PlaceReply.of(part.place(), typeset),
                    typeset.text(part.type()),
                    typeset.texts(part.equations()));
        }
    }

    public record SolutionReply(
            @Schema(description = "From the problem’s variables to terms.")
            Map<String, String> bindings,

            @Schema(
                    description =
                            "`solved`, or `triangular` when that would be too large: a term may then use variables bound after it. `cyclic` for infinite trees.")
            String form,

            @Schema(description = "Under `order-sorted`, the sort of each variable that the solution leaves free.")
            @Nullable Map<String, String> sorts,

            @Schema(description = "Under `huet`, the flex-flex equations that remain.") @Nullable List<String> constraints,

            @Schema(description = "Under `types`, the principal type.") @Nullable String type,

            @Schema(description = "In a search tree, the `id` of the step that it ends in.") @Nullable Integer step) {
        static SolutionReply of(Solution solution, MethodCard method, Typesetter typeset) {
            Map<String, String> sorts = new LinkedHashMap<>();
            solution.sorts().forEach(sort -> sorts.put(typeset.text(sort.term()), typeset.text(sort.sort())));
            return new SolutionReply(
                    typeset.object(solution.bindings()),
                    Ids.of(solution.form()),
                    method.has(MethodCard.Trait.SORTS) ? sorts : null,
                    method.has(MethodCard.Trait.CONSTRAINS) ? typeset.texts(solution.constraints()) : null,
                    method.has(MethodCard.Trait.TYPES) ? typeset.text(solution) : null,
                    solution.row() == 0 ? null : solution.row());
        }
    }

    public record FailureReply(
            @Schema(
                    description =
                            "`clash`, `arity`, `occurs`, `sort`, `scope`, or `exhausted` when the branches of a search fail in different ways.")
            String kind,

            String message,

            @Schema(description = "Under `types`, the two places that disagree.") @Nullable List<PlaceReply> places) {
        static FailureReply of(Failure failure, @Nullable Syntax syntax, Typesetter typeset) {
            return new FailureReply(
                    failure.kind(),
                    typeset.text(failure.message()),
                    syntax == null
                            ? null
                            : syntax.faults().stream()
                                    .map(place -> PlaceReply.of(place, typeset))
                                    .toList());
        }
    }

    public static SolveReply of(Result result, Typesetter typeset) {
        Reading reading = result.reading();
        List<Solution> solutions = result.solutions();
        Syntax syntax = result.trace().aids().syntax();
        List<Message> preface = result.trace().aids().preface();
        return new SolveReply(
                reading.method(),
                reading.notation(),
                typeset.texts(reading.variables()),
                typeset.texts(reading.problem().members()),
                typeset.texts(Stream.concat(reading.notes().stream(), result.caveat().stream())
                        .toList()),
                AlternativeReply.of(reading.choices().alternatives(), typeset),
                Ids.of(result.outcome()),
                result.complete(),
                result.trace().truncated(),
                // There may be very many, so each is printed only as it is sent.
                Lazy.list(
                        solutions.size(),
                        i -> SolutionReply.of(solutions.get(i), Tutor.card(reading.method()), typeset)),
                result.failure()
                        .map(failure -> FailureReply.of(failure, syntax, typeset))
                        .orElse(null),
                typeset.steps(result.trace()),
                preface.isEmpty() ? null : typeset.texts(preface),
                syntax == null || syntax.parts().isEmpty()
                        ? null
                        : syntax.parts().stream()
                                .map(part -> PartReply.of(part, typeset))
                                .toList());
    }
}
