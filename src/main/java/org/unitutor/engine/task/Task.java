package org.unitutor.engine.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Proof;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;

/** One problem under one method. What a method does beyond solving and checking is listed in its card's traits. */
public interface Task {

    Reading reading();

    /** Finds up to {@code wanted} solutions, and if {@code traced} the steps that lead to them. */
    Result solve(boolean traced, int wanted);

    /**
     * Judges a final answer by its meaning.
     *
     * @throws Unreadable if the answer cannot be read
     */
    Judgement check(String answer, Marking marking);

    /**
     * Replays a student's moves, which the player makes.
     *
     * @throws Unreadable if a move cannot be read, or the derivation is past the limits of a trace
     */
    default Progress derive(Replay.Player player) {
        throw Unreadable.of("method", "no-derivation", reading().method());
    }

    /**
     * Reads each move by itself, without checking it, and gives its parts as they were read.
     *
     * @throws Unreadable with the index of the move, if one cannot be read
     */
    default List<Map<String, Formula>> readMoves(List<MoveText> moves) {
        throw Unreadable.of("method", "no-derivation", reading().method());
    }

    /** The trace with one typical mistake planted in it, if it has room for one. */
    default Optional<FlawedTrace> flawed(long seed) {
        return Optional.empty();
    }

    /**
     * Shows that a unifier is an instance of the solver's. If none is given, it makes one up.
     *
     * @throws Unreadable if the text is no substitution, or the problem has no unifier
     */
    default Proof prove(String unifier) {
        throw Unreadable.of("method", "no-proof", reading().method());
    }
}
