package org.unitutor.engine.marking.working;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.marking.working.CheckedWorking.CheckedLine;
import org.unitutor.engine.marking.working.LineReadings.BindingPlace;
import org.unitutor.engine.notation.Fault;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.working.Passage;
import org.unitutor.engine.notation.working.WorkingState;
import org.unitutor.engine.notation.working.WorkingState.Cue;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;

/** Plays the states of a pasted derivation as moves, up to the first that is refused or the end of the derivation. */
final class LinePlayer {

    private record Vanished(int state, int moves) {}

    private final Replay<?, ?> replay;
    private final StateTexts texts;
    private final List<WorkingState> states;
    private final boolean strict;
    private final WorkingHabits habits;

    /** An equation that vanishes without a sign may have been eliminated. */
    private final boolean trusted;

    /** The first line at which an equation has left the set, with no S to show where it went. */
    private @Nullable Vanished vanished;

    private final List<CheckedLine> lines = new ArrayList<>();
    private final List<MoveText> moves = new ArrayList<>();
    private final Set<BindingPlace> used = EnumSet.noneOf(BindingPlace.class);
    private Optional<Fault> fault = Optional.empty();

    /** The index of the first state that has not been accepted. */
    private int next;

    /** The last S that was written, for a method that has none of its own. */
    private @Nullable String lastS;

    private LinePlayer(
            Replay<?, ?> replay, StateTexts texts, List<WorkingState> states, boolean strict, boolean trusted) {
        this.replay = replay.anew();
        this.texts = texts;
        this.states = states;
        this.strict = strict;
        this.trusted = trusted;
        habits = new WorkingHabits(states, texts);
    }

    /**
     * Plays the states after the problem. An equation that vanishes counts as eliminated if the student is seen to leave
     * bindings unwritten, and as lost if not. Where the last set points the other way, the student is asked.
     */
    static LinePlayer played(Replay<?, ?> replay, StateTexts texts, List<WorkingState> states, boolean strict) {
        LinePlayer player = new LinePlayer(replay, texts, states, strict, true).play();
        if (player.vanished == null) {
            return player;
        }
        boolean seen = player.used.contains(BindingPlace.UNWRITTEN);
        if (!seen && !player.habits.endsEmpty()) {
            return new LinePlayer(replay, texts, states, strict, false).play();
        }
        boolean endsSolved = !player.stopped() && !player.replay.done() && player.inSolvedForm();
        return seen && !endsSolved ? player : player.askAbout(player.vanished);
    }

    private LinePlayer askAbout(Vanished first) {
        next = first.state;
        lines.subList(first.state, lines.size()).clear();
        moves.subList(first.moves, moves.size()).clear();
        used.clear();
        fault = Optional.of(states.get(next).whole().fault("working-vanished").fault());
        return this;
    }

    private LinePlayer play() {
        while (next < states.size() && !replay.done() && !stopped()) {
            WorkingState state = states.get(next);
            if (state.bindingsOnly() && finish()) {
                break;
            }
            try {
                play(state);
            } catch (Unreadable unreadable) {
                fault = finish() ? Optional.empty() : Optional.of(unreadable.fault());
            }
        }
        if (!stopped()) {
            finish();
        }
        return this;
    }

    List<CheckedLine> lines() {
        return lines;
    }

    List<MoveText> moves() {
        return moves;
    }

    Optional<Fault> fault() {
        return fault;
    }

    boolean leftBindingsUnwritten() {
        return used.contains(BindingPlace.UNWRITTEN) || used.contains(BindingPlace.WRITTEN_LATER);
    }

    /** The states after the end of the derivation, which can only give its answer. */
    List<WorkingState> closing() {
        return stopped() ? List.of() : states.subList(next, states.size());
    }

    /** How many states are not accepted. */
    int left() {
        return stopped() ? states.size() - next : 0;
    }

    /** How far the lines have led, in lines of the text. An equation is not lost if it stands on the next line. */
    int reached() {
        if (!stopped()) {
            return Integer.MAX_VALUE;
        }
        Passage at = states.get(next).whole();
        return fault.isPresent() ? at.line() : at.lastLine();
    }

    /** The last state that was accepted as a step. */
    Optional<WorkingState> last() {
        return next == 0 ? Optional.empty() : Optional.of(states.get(next - 1));
    }

    private boolean stopped() {
        return fault.isPresent()
                || (!lines.isEmpty() && !lines.get(lines.size() - 1).report().accepted());
    }

    private void play(WorkingState state) {
        LineChecker checker = new LineChecker(replay, texts, state, strict);
        LineChecker.Judged judged = checker.judge(
                habits.at(next, used, trusted),
                lastS,
                next > 0 && states.get(next - 1).has(Cue.APPLIED));
        MoveReport report = judged.report();
        if (report.accepted()) {
            if (vanished == null && judged.bindings().unconfirmed()) {
                vanished = new Vanished(next, moves.size());
            }
            judged.move().ifPresent(this::take);
            used.add(judged.bindings());
            lastS = state.s().map(Passage::text).orElse(lastS);
            next++;
        } else if (state.bindingsOnly() && checker.onEquations() && next + 1 < states.size()) {
            throw state.whole().fault("working-bindings-alone");
        } else if (mayBeTheAnswer(state, report) && finish()) {
            return;
        }
        lines.add(CheckedLine.of(state, report));
    }

    /** A line that is no step may give the solved set in other words, or check it by making the two sides equal. */
    private boolean mayBeTheAnswer(WorkingState state, MoveReport refusal) {
        boolean bindsNothing = texts.equations(state.pText())
                .filter(set -> !set.isEmpty()
                        && SolvedEquations.bindings(set).findAny().isEmpty())
                .isPresent();
        return !state.has(Cue.FAILS)
                && refusal.verdict() == MoveReport.Kind.WRONG_RESULT
                && (bindsNothing
                        || (next + 1 == states.size() && refusal.diagnosis().isEmpty()));
    }

    private void take(MoveText move) {
        replay.play(List.of(move), false);
        moves.add(move);
    }

    /** A set in solved form is the end for a student who writes no S. This binds its variables, or returns from the calls that are left, and says whether that ends the derivation. */
    private boolean finish() {
        boolean solved = !replay.done()
                && EnumSet.of(BindingPlace.UNCHANGED, BindingPlace.IN_THE_SET).containsAll(used)
                && inSolvedForm();
        while (!replay.done()
                && (solved ? "eliminate" : "return").equals(replay.hint().next().rule())
                && inSolvedForm()) {
            take(replay.hint().next());
        }
        return replay.done();
    }

    private boolean inSolvedForm() {
        return texts.equations(replay.desk())
                .filter(SolvedEquations::solvedForm)
                .isPresent();
    }
}
