package org.unitutor.web.question;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.step.PlaceMarking;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.engine.tutor.Tutor;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.web.error.RefusalException;
import org.unitutor.web.form.FaultExcerpt;

/** Has the engine check a student's moves, for the pages and for the API. */
@Service
public final class DerivationService {

    /** For the API, which refuses the whole request if any text in it cannot be read. */
    public Progress check(DerivationTask task, List<MoveText> moves) {
        Progress progress = task.progress(moves).orThrow(RefusalException::unreadable);
        return progress.done() ? progress.settled() : progress;
    }

    /**
     * For a page, which still shows the rows before a move that cannot be read. It is refused only if the problem cannot be read.
     *
     * @param rest whether the solver is to finish the trace
     */
    public Reply<ReplayedDerivation> replay(DerivationTask task, List<MoveText> moves, boolean rest) {
        return task.progress(moves)
                .fold(
                        progress -> new Reply.Done<>(replayed(task, progress, null, rest)),
                        fault -> fault.move().isPresent()
                                ? new Reply.Done<>(upToFault(task, moves, fault, rest))
                                : new Reply.Refused<>(fault));
    }

    /** The same for a form, whose pending move may be waiting for its places to be marked. */
    public Reply<ReplayedDerivation> replay(DerivationTask task, MoveForm form, boolean rest) {
        Optional<PlaceQuestion> asked = rest ? Optional.empty() : places(task, form);
        return replay(task, form.moves(), rest)
                .map(replayed -> asked.map(places -> new ReplayedDerivation(
                                replayed.card(), replayed.progress(), places.feedback(), null, null, places))
                        .orElse(replayed));
    }

    /** The form after the button that was pressed. A move stays pending only while it has places that are not rightly marked. */
    public MoveForm act(DerivationTask task, MoveForm before, StudentResponse fields) {
        MoveForm form = before.after(fields);
        return places(task, form).filter(asked -> !asked.answered()).isPresent() ? form : form.settled();
    }

    private static Optional<PlaceQuestion> places(DerivationTask task, MoveForm form) {
        List<MoveText> moves = form.settled().moves();
        return form.pending()
                .flatMap(move -> task.progress(moves)
                        .done()
                        .filter(after -> after.accepted() == moves.size())
                        .flatMap(after -> after.desk().replacement())
                        .flatMap(PlaceMarking::of)
                        .map(marking -> new PlaceQuestion(move, marking, form.marks())));
    }

    private static ReplayedDerivation upToFault(DerivationTask task, List<MoveText> moves, Fault fault, boolean rest) {
        int faulty = fault.move().orElseThrow();
        Progress before = task.progress(moves.subList(0, faulty))
                .orThrow(again -> RefusalException.of(HttpStatus.UNPROCESSABLE_CONTENT, Message.of("limit.replay")));
        return replayed(
                task,
                before,
                FaultExcerpt.of(
                        fault, text(moves.get(faulty), fault.inLastPart().field())),
                rest);
    }

    private static ReplayedDerivation replayed(
            DerivationTask task, Progress progress, @Nullable FaultExcerpt unreadableMove, boolean rest) {
        return new ReplayedDerivation(
                Tutor.card(task.query().method()),
                progress,
                progress.moves().isEmpty() || unreadableMove != null ? null : Feedback.onLastMove(progress),
                unreadableMove,
                rest || progress.done() ? progress.finish().get() : null,
                null);
    }

    /** The text of a move's {@code equation}, {@code p} or {@code s}. */
    static String text(MoveText move, String part) {
        return requireNonNullElse(
                switch (part) {
                    case "equation" -> move.equation();
                    case "p" -> move.p();
                    case "s" -> move.s();
                    default -> "";
                },
                "");
    }
}
