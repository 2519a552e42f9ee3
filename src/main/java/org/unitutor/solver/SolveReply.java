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
@Schema(example = "api.solve-reply.example")
public record SolveReply(
        String method,

        @Schema(description = "api.solve-reply.notation") String notation,

        List<String> variables,

        @Schema(description = "api.solve-reply.problem") List<String> problem,

        @Schema(description = "api.solve-reply.notes") List<String> notes,

        @Schema(description = "api.solve-reply.alternatives")
        List<AlternativeReply> alternatives,

        @Schema(allowableValues = {"solved", "unsolvable", "unknown"})
        String outcome,

        @Schema(description = "api.solve-reply.complete") boolean complete,

        @Schema(description = "api.solve-reply.truncated") boolean truncated,

        List<SolutionReply> solutions,
        @Nullable FailureReply failure,

        @Schema(description = "api.solve-reply.steps") List<Map<String, Object>> steps,

        @Schema(description = "api.solve-reply.preface") @Nullable List<String> preface,

        @Schema(description = "api.solve-reply.parts") @Nullable List<PartReply> parts) {

    @Schema(description = "api.place-reply")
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

            @Schema(description = "api.part-reply.type") String type,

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
            @Schema(description = "api.solution-reply.bindings")
            Map<String, String> bindings,

            @Schema(description = "api.solution-reply.form") String form,

            @Schema(description = "api.solution-reply.sorts") @Nullable Map<String, String> sorts,

            @Schema(description = "api.solution-reply.constraints") @Nullable List<String> constraints,

            @Schema(description = "api.solution-reply.type") @Nullable String type,

            @Schema(description = "api.solution-reply.step") @Nullable Integer step) {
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
            @Schema(description = "api.failure-reply.kind") String kind,

            String message,

            @Schema(description = "api.failure-reply.places") @Nullable List<PlaceReply> places) {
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
