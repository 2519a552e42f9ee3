package org.unitutor.exercise.kind;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.FaultyQuestion;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.Moves;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Sheet;
import org.unitutor.exercise.Worked;

/** Build the trace row by row. A response has one value of {@link Moves#INPUT} for each move. */
public record DeriveQuestion(DerivationTask task) implements Question {
    @Override
    public Sheet sheet() {
        String method = task.query().method();
        return Sheet.of(
                        method.equals(Query.DEFAULT_METHOD) ? "derive" : "derive-" + method,
                        task.reading().givens())
                .derivable(task);
    }

    @Override
    public Optional<DerivationTask> requiredDerivation() {
        return Optional.of(task);
    }

    @Override
    public Reply<Feedback> mark(Response response) {
        List<MoveText> moves = Moves.decode(response.all(Moves.INPUT));
        if (task.typed() && moves.stream().anyMatch(move -> move.p() == null)) {
            return new Reply.Refused<>(Unreadable.of(Moves.INPUT, "typed-rows").fault());
        }
        return task.progress(moves).map(progress -> {
            Feedback feedback = Feedback.onLastMove(progress);
            return feedback.earning(feedback.verdict(), credit(progress));
        });
    }

    /** How much nearer the end the accepted rows have come, in the solver's rows. Rows that go round in circles, or down a dead end, earn nothing. */
    private double credit(Progress progress) {
        Result finished = progress.finish().get();
        if (finished.outcome() == Result.Outcome.UNKNOWN) {
            return 0;
        }
        if (progress.done()) {
            return 1;
        }
        double whole = solverRows().trace().rows().size();
        int left = finished.trace().rows().size() - progress.trace().rows().size();
        // Where the trace is cut before the student's last row, nothing says how many are left.
        return left <= 0 || whole == 0 ? 0 : Math.max(0, 1 - left / whole);
    }

    @Override
    public Worked worked() {
        return Worked.of(solverRows());
    }

    private Result solverRows() {
        return task.progress(List.of()).orThrow(FaultyQuestion::new).finish().get();
    }
}
