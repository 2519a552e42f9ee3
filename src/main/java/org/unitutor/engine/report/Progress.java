package org.unitutor.engine.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;

/**
 * Where a student's moves have led.
 *
 * @param moves a report on each move, up to the first that is refused
 * @param trace the accepted rows
 * @param state the parts of the state after them, by their column ids
 * @param choices the equations that the next move can name
 * @param hint absent once the derivation has ended
 * @param finish the result, with a trace that goes on from the student's last row to the end
 */
public record Progress(
        Reading reading,
        List<MoveReport> moves,
        Trace trace,
        Map<String, Formula> state,
        List<Option> choices,
        Optional<Hint> hint,
        Supplier<Result> finish) {
    /** {@code turned} is an equation between two variables the other way round, which binds the other one. */
    public record Option(Formula equation, boolean turned) {}

    /** Which equation, which rule and why, and the row; then the same as a move. */
    public record Hint(List<Message> stages, MoveText next) {}

    public boolean done() {
        return hint.isEmpty();
    }
}
