package org.unitutor.solver;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.working.CheckedWorking;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Result;
import org.unitutor.render.Typesetter;

/** The reply to {@code /derive}. */
@Schema(example = "api.derive-reply.example")
public record DeriveReply(
        String notation,
        List<String> notes,
        List<MoveReply> moves,

        @Schema(description = "api.derive-reply.state") Map<String, Object> state,

        boolean done,

        @Schema(
                description = "api.derive-reply.outcome",
                allowableValues = {"solved", "unsolvable", "unknown"})
        @Nullable String outcome,

        SolveReply.@Nullable FailureReply failure,

        @Schema(description = "api.derive-reply.hints") @Nullable List<String> hints,

        @Schema(description = "api.derive-reply.next") @Nullable MoveText next) {
    public record MoveReply(
            @Schema(description = "api.move-reply.verdict") String verdict,

            boolean accepted,
            String message,

            @Schema(description = "api.verdict.mistake") @Nullable String mistake,

            @Schema(description = "api.verdict.lesson") @Nullable String lesson,

            @Schema(description = "api.move-reply.line") @Nullable Integer line) {}

    public static DeriveReply of(Progress progress, boolean hints, Typesetter typeset) {
        return of(
                progress,
                progress.moves().stream().map(move -> move(move, null, typeset)).toList(),
                List.of(),
                hints,
                typeset);
    }

    public DeriveReply withNote(String note) {
        return new DeriveReply(
                notation,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                moves,
                state,
                done,
                outcome,
                failure,
                hints,
                next);
    }

    static DeriveReply of(CheckedWorking checked, Typesetter typeset) {
        List<MoveReply> moves = checked.lines().stream()
                .map(line -> move(line.report(), line.line(), typeset))
                .toList();
        return of(checked.progress(), moves, checked.notes(), true, typeset);
    }

    private static DeriveReply of(
            Progress progress, List<MoveReply> moves, List<Message> notes, boolean hints, Typesetter typeset) {
        Map<String, Object> state = new LinkedHashMap<>();
        progress.state().forEach((part, formula) -> state.put(part, typeset.json(formula)));
        Optional<Result> result =
                progress.done() ? Optional.of(progress.finish().get()) : Optional.empty();
        return new DeriveReply(
                progress.reading().notation(),
                typeset.texts(Stream.of(
                                progress.reading().notes().stream(),
                                notes.stream(),
                                result.flatMap(Result::caveat).stream())
                        .flatMap(some -> some)
                        .toList()),
                moves,
                state,
                progress.done(),
                result.map(Result::outcome).map(Ids::of).orElse(null),
                result.flatMap(Result::failure)
                        .map(failure -> SolveReply.FailureReply.of(failure, null, typeset))
                        .orElse(null),
                progress.hint()
                        .filter(hint -> hints)
                        .map(hint -> typeset.texts(hint.stages()))
                        .orElse(null),
                progress.hint().filter(hint -> hints).map(Progress.Hint::next).orElse(null));
    }

    private static MoveReply move(MoveReport move, @Nullable Integer line, Typesetter typeset) {
        ExplainedVerdict said = ExplainedVerdict.of(move.message(), move.diagnosis(), typeset);
        return new MoveReply(
                Ids.of(move.verdict()), move.accepted(), said.message(), said.mistake(), said.lesson(), line);
    }
}
