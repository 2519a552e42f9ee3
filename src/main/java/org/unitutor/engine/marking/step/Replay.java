package org.unitutor.engine.marking.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;

/** Plays a student's moves from the start, up to the first that is refused. */
public final class Replay<S, F> {
    /** Makes the moves of a derivation, and may look at the state before each. */
    @FunctionalInterface
    public interface Player {
        void play(Replay<?, ?> replay, Problem problem);
    }

    private final Guide<S, F> guide;
    private final StepDomain<S, F> domain;
    private final Budget budget;
    private final S start;
    private final List<Step<S, F>> steps = new ArrayList<>();
    private final List<MoveReport> reports = new ArrayList<>();
    private final long started;
    private long charactersLeft;
    private S state;
    private boolean graded;

    public Replay(Guide<S, F> guide, S start, Budget budget) {
        this(guide, start, budget, System.nanoTime());
    }

    private Replay(Guide<S, F> guide, S start, Budget budget, long started) {
        this.started = started;
        this.guide = guide;
        this.budget = budget;
        this.start = start;
        domain = guide.domain();
        charactersLeft = budget.length();
        state = start;
    }

    /**
     * Plays the moves. Unless {@code strict}, one may take a few steps at once.
     *
     * @throws Unreadable with the index of the move, if one cannot be read or the derivation grows too long
     */
    public Replay<S, F> play(List<MoveText> moves, boolean strict) {
        for (int i = 0; i < moves.size() && steps.size() == reports.size(); i++) {
            TypedMove.at(i, moves.get(i), move -> play(move, strict));
        }
        return this;
    }

    /** From now on the rows earn marks. So "fail" must be one step, and a refusal gives away no part of the next row. */
    public Replay<S, F> graded() {
        graded = true;
        return this;
    }

    /** Lets the player make its moves. */
    public Replay<S, F> playedBy(Player player, Problem problem) {
        player.play(this, problem);
        return this;
    }

    /** Another replay from the start, which has what is left of this one's time. */
    public Replay<S, F> anew() {
        return new Replay<>(guide, start, budget, started);
    }

    /**
     * The verdict that the move would get. It is not played.
     *
     * @throws Unreadable if it cannot be read, or the time is up
     */
    public MoveReport judge(MoveText move, boolean strict) {
        TypedMove typed = new TypedMove("move", move);
        MoveReport report = check(typed, strict).report();
        keepWithinBudget(typed);
        return report;
    }

    /** Whether a typed row, which names no equation, is one legal step. It is not played. */
    public boolean isOneStep(MoveText row) {
        return StepChecker.isOneStep(domain, state, domain.read(new TypedMove("move", row), state));
    }

    private CheckedMove<S, F> check(TypedMove move, boolean strict) {
        TypedMove whole = move.whole();
        if (done()) {
            return CheckedMove.noSuchEquation(Message.of("move.ended"));
        }
        Attempt<S, F> attempt = domain.read(whole, state);
        return graded
                ? StepChecker.checkGraded(domain, state, attempt, move.field(), strict)
                        .namingOnly(this::equations)
                : StepChecker.check(domain, state, attempt, move.field(), strict);
    }

    private Set<String> equations() {
        return desk().choices().stream()
                .map(choice -> choice.equation().plain())
                .collect(Collectors.toSet());
    }

    private MoveReport play(TypedMove move, boolean strict) {
        CheckedMove<S, F> checked = check(move, strict);
        reports.add(checked.report());
        checked.step().ifPresent(steps::add);
        state = checked.step().flatMap(Step::after).orElse(state);
        charactersLeft -= checked.step().map(domain.rules()::length).orElse(0L);
        keepWithinBudget(move);
        return checked.report();
    }

    private void keepWithinBudget(TypedMove move) {
        if (reports.size() > budget.steps()
                || domain.length(state) > charactersLeft
                || System.nanoTime() - started > budget.time().toNanos()) {
            throw Unreadable.of(move.field(), "too-long");
        }
    }

    /** The state after the accepted moves, with no change marked. */
    public Progress.Desk desk() {
        return guide.desk(state, Optional.empty());
    }

    /** {@code result} makes the result that belongs to a whole derivation. */
    public Progress progress(Reading reading, Function<Derivation<S, F>, Result> result) {
        Derivation<S, F> own = Derivation.branch(start, steps);
        return new Progress(
                reading,
                List.copyOf(reports),
                guide.table(own),
                guide.desk(state, own.last().filter(step -> step.after().isPresent())),
                done() ? Optional.empty() : Optional.of(hint()),
                () -> result.apply(done() ? own : own.then(guide.rest(state, budget))));
    }

    /** Where to look, then which rule and why, then the row. */
    public Progress.Hint hint() {
        Step<S, F> step = guide.next(state);
        return new Progress.Hint(
                List.of(
                        guide.look(step),
                        Message.of("hint.rule", Trace.ruleLabel(domain.label(step)), step.reason()),
                        guide.outcome(step)),
                guide.move(step));
    }

    public boolean done() {
        return domain.rules().solved(state)
                || (!steps.isEmpty() && steps.get(steps.size() - 1).failure().isPresent());
    }
}
