package org.unitutor.exercise.kind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.answer.AnswerReading;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.tutor.Query;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.AnswerMeaning;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.HandedInRows;
import org.unitutor.exercise.InvalidQuestionException;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/** Build the trace row by row. A response has one value of {@link MoveEncoding#INPUT} for each move. */
public record DeriveQuestion(DerivationTask task) implements Question {
    @Override
    public QuestionContent content() {
        String method = task.query().method();
        return QuestionContent.of(
                        method.equals(Query.DEFAULT_METHOD) ? "derive" : "derive-" + method,
                        task.reading().givens())
                .derivable(task);
    }

    @Override
    public Optional<DerivationTask> requiredDerivation() {
        return Optional.of(task);
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return task.progress(HandedInRows.tidied(task, MoveEncoding.moves(response)))
                .map(progress -> {
                    Feedback onLast = Feedback.onLastMove(progress);
                    Feedback feedback = onLast.grade() == Feedback.Grade.OPEN && !progress.done()
                            ? Feedback.of(Feedback.Grade.OPEN, Message.of("feedback.unfinished"), List.of())
                            : onLast;
                    return feedback.earning(feedback.verdict(), credit(progress));
                });
    }

    /** Every row is read, also after one that is wrong. */
    @Override
    public Reply<Feedback> receive(StudentResponse response) {
        return task.readRows(MoveEncoding.moves(response))
                .map(rows -> Feedback.stored(AnswerReading.of(
                        Lines.of(IntStream.range(0, rows.size()).mapToObj(i -> numbered(i + 1, rows.get(i)))))));
    }

    static Message numbered(int row, Map<String, Formula> parts) {
        return Message.of("read-as.numbered", row, Formula.list(List.copyOf(parts.values())));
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
    public AnswerMeaning meaning(StudentResponse response, boolean right) {
        if (right) {
            return new AnswerMeaning("finished", Message.of("meaning.finished"));
        }
        List<String> typed = response.all(MoveEncoding.INPUT);
        List<MoveText> moves = HandedInRows.tidied(task, MoveEncoding.decode(typed));
        return task.progress(moves)
                .fold(
                        progress -> AnswerMeaning.derived(progress, moves),
                        fault -> AnswerMeaning.unread(String.join("; ", typed)));
    }

    @Override
    public WorkedAnswer worked() {
        return WorkedAnswer.of(solverRows());
    }

    private Result solverRows() {
        return task.progress(List.of())
                .orThrow(InvalidQuestionException::new)
                .finish()
                .get();
    }
}
