package org.unitutor.engine.marking.working;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.working.WorkingState;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;

/**
 * What a pasted derivation is told.
 *
 * @param progress where its accepted lines have led, with a report on each line up to the first that is refused
 * @param lines one for each of those reports
 * @param moves the accepted steps, from which a student can go on
 * @param notes choices made in reading it
 * @param unreadable why the line after the last of these could not be read
 * @param whole no line was left unchecked, which a note would name
 */
public record CheckedWorking(
        Progress progress,
        List<CheckedLine> lines,
        List<MoveText> moves,
        List<Message> notes,
        Optional<Fault> unreadable,
        boolean whole) {

    /** The verdict on a state that stands on these lines of the text, counted from 1. */
    public record CheckedLine(int line, int lastLine, MoveReport report) {

        static CheckedLine of(WorkingState state, MoveReport report) {
            return new CheckedLine(state.whole().line(), state.whole().lastLine(), report);
        }
    }

    /** The first line that does not follow. */
    public Optional<CheckedLine> refused() {
        return lines.stream().filter(line -> !line.report.accepted()).findFirst();
    }
}
