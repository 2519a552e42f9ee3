package org.unitutor.engine.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Picture;
import org.unitutor.engine.display.Replacement;

/**
 * Where a student's moves have led.
 *
 * @param moves a report on each move, up to the first that is refused
 * @param trace the accepted rows
 * @param hint absent once the derivation has ended
 * @param finish the result, with a trace that goes on from the student's last row to the end
 */
public record Progress(
        Reading reading, List<MoveReport> moves, Trace trace, Desk desk, Optional<Hint> hint, Supplier<Result> finish) {

    /**
     * The state after the accepted rows, as it is put before the student.
     *
     * @param state its parts by their ids, among them {@code p} and {@code s}
     * @param shown the parts to show besides the choices
     * @param typed the parts that make up a typed row
     * @param choices the equations that the next move can name
     * @param rules what the next move can name as its rule, where that is not just the method's rules
     * @param replacement the substitution that the last accepted step applied, if it applied one
     */
    public record Desk(
            Map<String, Formula> state,
            List<String> shown,
            List<String> typed,
            List<Option> choices,
            List<String> rules,
            Optional<Replacement> replacement) {
        public Desk(
                Map<String, Formula> state,
                List<String> shown,
                List<String> typed,
                List<Option> choices,
                List<String> rules) {
            this(state, shown, typed, choices, rules, Optional.empty());
        }

        public Desk(Map<String, Formula> state, List<String> shown, List<String> typed, List<Option> choices) {
            this(state, shown, typed, choices, List.of());
        }
    }

    /**
     * An equation that the next move can name.
     *
     * @param turned it is the choice before it, read from the right. Between two variables, that binds the other variable
     * @param trees a picture of each side, or none if the equation is too large to draw
     */
    public record Option(Formula equation, boolean turned, Supplier<List<Picture>> trees) {
        public Option(Formula equation, boolean turned) {
            this(equation, turned, List::of);
        }
    }

    /** Which equation, which rule and why, and the row; then the same as a move. */
    public record Hint(List<Message> stages, MoveText next) {}

    public Map<String, Formula> state() {
        return desk.state();
    }

    /** How many of the moves were accepted. */
    public int accepted() {
        return (int) moves.stream().filter(MoveReport::accepted).count();
    }

    public boolean done() {
        return hint.isEmpty();
    }

    /** The same, with its result worked out now. */
    public Progress settled() {
        Result result = finish.get();
        return new Progress(reading, moves, trace, desk, hint, () -> result);
    }

    /** Whether the rows have come to the end of a branch that settles nothing, so that the student must go back. */
    public boolean stuck() {
        return done() && finish.get().outcome() == Result.Outcome.UNKNOWN;
    }
}
