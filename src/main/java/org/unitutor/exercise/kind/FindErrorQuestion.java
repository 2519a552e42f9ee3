package org.unitutor.exercise.kind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.tutor.Reply;
import org.unitutor.exercise.DerivationTask;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.InputField;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.QuestionContent;
import org.unitutor.exercise.StudentResponse;
import org.unitutor.exercise.WorkedAnswer;

/** Find the wrong step in a trace, and correct it. Any legal step on that row's equation is a correction. */
public record FindErrorQuestion(DerivationTask task, FlawedTrace flaw) implements Question {
    private static final String ROW = "row";
    /** The credit for the right row without the right correction. */
    private static final double FOUND = 0.5;

    @Override
    public QuestionContent content() {
        List<InputField.InputOption> numbers = flaw.trace().rows().stream()
                .map(row -> new InputField.InputOption(
                        Integer.toString(row.id()), Formula.text(Integer.toString(row.id()))))
                .toList();
        return QuestionContent.of(
                        "find-error",
                        Map.of(),
                        new InputField(ROW, Message.of("input.row"), InputField.InputType.ONE, numbers),
                        InputField.formula("p", Message.of("input.p")),
                        InputField.formula("s", Message.of("input.s")))
                .about(flaw.trace());
    }

    @Override
    public Reply<Feedback> mark(StudentResponse response) {
        return Reply.of(() ->
                        response.picked(content().inputs().get(0)).iterator().next())
                .then(row -> {
                    if (Integer.parseInt(row) != flaw.row()) {
                        return new Reply.Done<>(
                                Feedback.of(Feedback.Grade.WRONG, Message.of("feedback.row-is-sound", row), List.of()));
                    }
                    if (response.text("p").isBlank() && response.text("s").isBlank()) {
                        return new Reply.Done<>(
                                Feedback.of(Feedback.Grade.OPEN, Message.of("feedback.now-mend", row), List.of())
                                        .earning("unfinished", FOUND));
                    }
                    List<MoveText> moves = new ArrayList<>(flaw.before());
                    moves.add(new MoveText(flaw.equation(), null, response.text("p"), response.text("s")));
                    return task.progress(moves)
                            .fold(
                                    progress -> new Reply.Done<>(
                                            markCorrection(progress.moves().get(flaw.row() - 1))),
                                    fault -> new Reply.Refused<>(fault.inLastPart()));
                });
    }

    private Feedback markCorrection(MoveReport report) {
        return report.accepted()
                ? Feedback.of(true, List.of(flaw.diagnosis().message()))
                : Feedback.of(
                                Feedback.Grade.WRONG,
                                Message.of("feedback.row-found", flaw.row(), report.message()),
                                List.of())
                        .with(Optional.empty(), report.diagnosis())
                        .earning("incorrect", FOUND);
    }

    @Override
    public WorkedAnswer worked() {
        return WorkedAnswer.of(
                List.of(Message.of("worked.flaw", flaw.row(), flaw.diagnosis().message(), flaw.mended())));
    }
}
