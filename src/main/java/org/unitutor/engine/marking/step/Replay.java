package org.unitutor.engine.marking.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;

/** Plays a student's moves from the start, up to the first that is refused. */
public final class Replay<S, F> {

    private final Calculus<S, F> rules;
    private final StepDomain<S, F> referee;
    private final Budget budget;
    private final S start;
    private final List<Step<S, F>> steps = new ArrayList<>();
    private final List<MoveReport> reports = new ArrayList<>();
    private S state;

    public Replay(Calculus<S, F> rules, StepDomain<S, F> referee, S start, Budget budget) {
        this.rules = rules;
        this.referee = referee;
        this.budget = budget;
        this.start = start;
        state = start;
    }

    public Replay<S, F> play(List<MoveText> moves, boolean strict) {
        long started = System.nanoTime();
        long room = budget.length();
        for (int i = 0; i < moves.size() && steps.size() == i; i++) {
            TypedMove move = new TypedMove("moves[" + i + "]", moves.get(i));
            if (!move.text().whole()) {
                throw move.incomplete();
            }
            CheckedMove<S, F> checked = done()
                    ? CheckedMove.refused(MoveReport.Kind.NO_SUCH_EQUATION, Message.of("move.ended"), Optional.empty())
                    : referee.check(move, state, strict);
            reports.add(checked.report());
            checked.step().ifPresent(steps::add);
            state = checked.step().flatMap(Step::after).orElse(state);
            room -= checked.step().map(rules::length).orElse(0L);
            if (i >= budget.steps()
                    || referee.length(state) > room
                    || System.nanoTime() - started > budget.time().toNanos()) {
                throw Unreadable.of(move.field(), "too-long");
            }
        }
        return this;
    }

    /** {@code result} makes the result that belongs to a whole derivation. */
    public Progress progress(Reading reading, Function<Derivation<S, F>, Result> result) {
        Derivation<S, F> own = Derivation.branch(start, steps);
        return new Progress(
                reading,
                List.copyOf(reports),
                referee.table(own),
                referee.desk(state, own.last().filter(step -> step.after().isPresent())),
                done() ? Optional.empty() : Optional.of(referee.hint(state)),
                () -> result.apply(
                        done()
                                ? own
                                : own.then(referee.rest(state).orElseGet(() -> Search.run(rules, state, budget, 1)))));
    }

    private boolean done() {
        return rules.solved(state)
                || (!steps.isEmpty() && steps.get(steps.size() - 1).failure().isPresent());
    }
}
