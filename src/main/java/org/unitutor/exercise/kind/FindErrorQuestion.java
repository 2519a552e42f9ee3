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
import org.unitutor.exercise.Input;
import org.unitutor.exercise.Question;
import org.unitutor.exercise.Response;
import org.unitutor.exercise.Sheet;
import org.unitutor.exercise.Worked;

/** Find the wrong step in a trace, and mend it. Any legal step on that row's equation is a mend. */
public record FindErrorQuestion(DerivationTask task, FlawedTrace flaw) implements Question {
    private static final String ROW = "row";
    /** The credit for the right row without the right mend. */
    private static final double FOUND = 0.5;

    @Override
    public Sheet sheet() {
        List<Input.Option> numbers = flaw.trace().rows().stream()
                .map(row -> new Input.Option(Integer.toString(row.id()), Formula.text(Integer.toString(row.id()))))
                .toList();
        return Sheet.of(
                        "find-error",
                        Map.of(),
                        new Input(ROW, Message.of("input.row"), Input.Type.ONE, numbers),
                        Input.formula("p", Message.of("input.p")),
                        Input.formula("s", Message.of("input.s")))
                .about(flaw.trace());
    }

    @Override
    public Reply<Feedback> mark(Response response) {
        return Reply.of(() ->
                        response.picked(sheet().inputs().get(0)).iterator().next())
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
                                            mend(progress.moves().get(flaw.row() - 1))),
                                    fault -> new Reply.Refused<>(fault.inLastPart()));
                });
    }

    private Feedback mend(MoveReport report) {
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
    public Worked worked() {
        return Worked.of(
                List.of(Message.of("worked.flaw", flaw.row(), flaw.diagnosis().message(), flaw.mended())));
    }
}
