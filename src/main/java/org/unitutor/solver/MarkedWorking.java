package org.unitutor.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.working.CheckedWorking;
import org.unitutor.engine.marking.working.CheckedWorking.CheckedLine;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.Progress;
import org.unitutor.exercise.Feedback;
import org.unitutor.exercise.MoveEncoding;
import org.unitutor.web.form.FaultExcerpt;
import org.unitutor.web.form.ProblemForm;

/**
 * A pasted derivation as its page shows it: the student's own lines, each with its mark.
 *
 * @param standing the mark of the whole
 * @param feedback why the first wrong line does not follow
 * @param unreadable the place at which a line could not be read
 * @param moves the accepted steps, encoded for the page on which a student goes on from them
 */
record MarkedWorking(
        ProblemForm problem,
        Tick standing,
        Message heading,
        List<MarkedLine> lines,
        @Nullable Feedback feedback,
        @Nullable FaultExcerpt unreadable,
        List<Message> notes,
        Progress progress,
        List<String> moves) {

    enum Tick {
        RIGHT,
        WRONG,
        UNCLEAR,
        /** It was not judged, or the derivation is not finished. */
        OPEN
    }

    /** The explanation stands under the line that is {@code explained}. A line is {@code later} if it comes after that one. */
    record MarkedLine(int number, String text, Tick tick, boolean explained, boolean later) {}

    static MarkedWorking of(String working, CheckedWorking checked, ProblemForm problem) {
        Optional<CheckedLine> wrong = checked.refused();
        Optional<Fault> fault = checked.unreadable();
        int stop = wrong.map(CheckedLine::lastLine)
                .or(() -> fault.map(Fault::line))
                .orElse(Integer.MAX_VALUE);
        List<String> typed = working.lines().toList();
        List<MarkedLine> lines = new ArrayList<>();
        for (int number = 1; number <= typed.size(); number++) {
            if (!typed.get(number - 1).isBlank()) {
                Tick tick = fault.isPresent() && number == stop ? Tick.UNCLEAR : tick(number, checked.lines());
                lines.add(new MarkedLine(number, typed.get(number - 1), tick, number == stop, number > stop));
            }
        }
        boolean sound = wrong.filter(line -> line.report().message().key().equals("move.same-solutions"))
                .isPresent();
        Progress progress = checked.progress();
        boolean finished = progress.done() && !progress.stuck() && checked.whole();
        return new MarkedWorking(
                problem,
                wrong.isPresent() ? Tick.WRONG : fault.isPresent() ? Tick.UNCLEAR : finished ? Tick.RIGHT : Tick.OPEN,
                wrong.map(line -> Message.of(sound ? "paper.not-reached" : "paper.wrong", line.line()))
                        .or(() -> fault.map(unread -> Message.of("paper.unclear", unread.line())))
                        .orElseGet(() -> accepted(checked)),
                lines,
                wrong.map(line -> why(line.report())).orElse(null),
                fault.map(unread -> FaultExcerpt.of(unread, working)).orElse(null),
                sound
                        ? Stream.concat(checked.notes().stream(), Stream.of(Message.of("paper.other-method")))
                                .toList()
                        : checked.notes(),
                progress,
                checked.moves().stream().map(MoveEncoding::encode).toList());
    }

    private static Message accepted(CheckedWorking checked) {
        if (checked.progress().done()) {
            return Message.of(
                    checked.progress().stuck()
                            ? "paper.dead-end"
                            : checked.whole() ? "paper.right" : "paper.partly-checked");
        }
        return Message.of(checked.lines().isEmpty() ? "paper.no-step" : "paper.unfinished");
    }

    /** A line may hold several states, and then has the mark of the last. */
    private static Tick tick(int number, List<CheckedLine> checked) {
        return checked.stream()
                .filter(line -> line.line() <= number && number <= line.lastLine())
                .reduce((earlier, later) -> later)
                .map(line -> line.report().accepted() ? Tick.RIGHT : Tick.WRONG)
                .orElse(Tick.OPEN);
    }

    private static Feedback why(MoveReport report) {
        return Feedback.of(Feedback.Grade.WRONG, report.message(), List.of())
                .with(Optional.empty(), report.diagnosis());
    }
}
