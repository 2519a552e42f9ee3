package org.unitutor.engine.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Message;

/**
 * What solving a problem came to.
 *
 * @param failure why there is no solution, when that is certain
 * @param shortfall why the solutions may not cover all there are
 */
public record Result(
        Reading reading,
        List<Solution> solutions,
        Optional<Shortfall> shortfall,
        Optional<Failure> failure,
        Trace trace,
        Optional<Wording> wording) {

    /** What to say of a result that is not one of unifiers. */
    public record Wording(Message heading, Optional<Message> caveat) {}

    public Result(
            Reading reading,
            List<Solution> solutions,
            Optional<Shortfall> shortfall,
            Optional<Failure> failure,
            Trace trace) {
        this(reading, solutions, shortfall, failure, trace, Optional.empty());
    }

    public Result worded(Message heading, Optional<Message> caveat) {
        return new Result(reading, solutions, shortfall, failure, trace, Optional.of(new Wording(heading, caveat)));
    }

    public enum Outcome {
        SOLVED,
        UNSOLVABLE,
        UNKNOWN
    }

    public enum Shortfall {
        /** As many solutions as were wanted have been found. */
        LIMIT,
        TIME,
        /** The open branches, or the solutions, grew too large. */
        SPACE,
        /** Some branch was given up. */
        BRANCH,
        /** The context is not known to be what the method needs. */
        PREMISE,
        /** This is one branch of a search, which a student has chosen. */
        CHOSEN
    }

    /** Whether the solutions cover all there are. */
    public boolean complete() {
        return shortfall.isEmpty();
    }

    /** Whether asking for more solutions may give more. */
    public boolean more() {
        return shortfall.equals(Optional.of(Shortfall.LIMIT));
    }

    public Outcome outcome() {
        if (failure.isPresent()) {
            return Outcome.UNSOLVABLE;
        }
        return solutions.isEmpty() ? Outcome.UNKNOWN : Outcome.SOLVED;
    }

    public Message heading() {
        if (wording.isPresent()) {
            return wording.get().heading();
        }
        if (outcome() != Outcome.SOLVED) {
            return Message.of(
                    shortfall.equals(Optional.of(Shortfall.CHOSEN))
                            ? "result.dead-end"
                            : "result." + Ids.of(outcome()));
        }
        if (solutions.size() == 1) {
            return Message.of(
                    !solutions.get(0).constraints().isEmpty()
                            ? "result.pre-unifier"
                            : complete() ? "result.solved" : "result.one");
        }
        return Message.of(
                complete() ? "result.set" : "result.some", String.format(Locale.ROOT, "%,d", solutions.size()));
    }

    public Optional<Message> caveat() {
        return wording.map(Wording::caveat)
                .orElseGet(() -> shortfall.map(why -> Message.of("shortfall." + Ids.of(why))));
    }
}
