package org.unitutor.engine.method.prolog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.term.Obstacle;

/** Searches depth first, as Prolog does. It goes on when the tree on show is full, and then keeps only its answers. */
final class SldSearch {
    /** The most nodes of terms that a branch may keep alive. */
    private static final long ROOM = 600_000;

    /** With enough answers in hand, this many more steps may still show that there are no others. */
    private static final int STEPS_OF_GRACE = 2_000;

    /** A goal, and which of its ways comes next. */
    private static final class ChoicePoint {
        private final SldSteps.PredicateCall call;
        private final int ways;
        private final int row;
        private final int mark;
        private final long held;
        private int way;
        private boolean pruned;

        ChoicePoint(SldSteps.PredicateCall call, int ways, int row, int mark, long held) {
            this.call = call;
            this.ways = ways;
            this.row = row;
            this.mark = mark;
            this.held = held;
        }
    }

    /** An answer, and the row of the tree that it ends in, or 0. */
    record FoundAnswer(QueryAnswer binding, int row) {}

    private final Program program;
    private final Allowance allowance;
    private final BindingStore store;
    private final SldSteps resolution;
    private final SldTree tree;
    private final List<ChoicePoint> choices = new ArrayList<>();
    private final List<FoundAnswer> answers = new ArrayList<>();
    private Optional<Result.Shortfall> shortfall;
    private Optional<Message> error = Optional.empty();
    private Optional<Failure> obstacle = Optional.empty();
    private int failures;

    /** Finds up to {@code wanted} answers that take {@code printable} characters in all, and takes down what {@code trace} allows. */
    SldSearch(Program program, boolean occursCheck, int wanted, Budget trace, long printable, Allowance allowance) {
        this.program = program;
        this.allowance = allowance;
        Printer printer = Problem.ofProgram().printer().abridged();
        PrologUnifier unifying = new PrologUnifier(occursCheck, allowance);
        store = new BindingStore(allowance);
        resolution = new SldSteps(program, store, unifying, printer);
        tree = new SldTree(trace, store, unifying, printer);
        try {
            open(requireNonNull(GoalList.of(program.query(), 0, null)), 0, 0, 0);
            shortfall = run(wanted, printable);
        } catch (BudgetExceededException outOfTime) {
            shortfall = Optional.of(Result.Shortfall.TIME);
        }
    }

    private Optional<Result.Shortfall> run(int wanted, long printable) {
        long room = printable;
        int grace = STEPS_OF_GRACE;
        while (!choices.isEmpty()) {
            ChoicePoint choice = choices.get(choices.size() - 1);
            if (answers.size() == wanted && grace-- == 0) {
                return enough();
            }
            if (choice.held + store.held() > ROOM) {
                return Optional.of(Result.Shortfall.SPACE);
            }
            SldEdge edge = next(choice);
            int row = tree.add(choice.row, choice.call.goals(), edge);
            if (error.isPresent()) {
                return Optional.of(Result.Shortfall.BRANCH);
            }
            cut(edge.cut());
            edge.binding().ifPresent(outcome -> store.add(outcome.unifier(), outcome.infinite()));
            if (edge.fails()) {
                failed(edge);
            } else if (edge.next() != null) {
                open(
                        edge.next(),
                        row,
                        choice.call.depth() + (edge.rule().equals("resolve") ? 1 : 0),
                        choice.held + 1 + edge.length() / 16);
            } else if (answers.size() == wanted) {
                return enough();
            } else {
                QueryAnswer answer = QueryAnswer.of(program.variables(), store);
                room -= answer.values().length();
                if (room < 0) {
                    return Optional.of(Result.Shortfall.SPACE);
                }
                answers.add(new FoundAnswer(answer, row));
                tree.answered(row, answers.size());
            }
        }
        return Optional.empty();
    }

    private Optional<Result.Shortfall> enough() {
        tree.endAt(answers.get(answers.size() - 1).row);
        return Optional.of(Result.Shortfall.LIMIT);
    }

    /** Backtracks to a choice, and takes its next way. */
    private SldEdge next(ChoicePoint choice) {
        allowance.spend(8);
        store.undo(choice.mark);
        int way = choice.way++;
        if (choice.way == choice.ways) {
            choices.remove(choices.size() - 1);
        }
        try {
            return choice.pruned ? resolution.pruned(choice.call, way) : resolution.take(choice.call, way);
        } catch (PrologError prologError) {
            error = Optional.of(prologError.reason());
            return SldEdge.failing("error", prologError.reason());
        }
    }

    private void open(GoalList goals, int row, int depth, long held) {
        SldSteps.PredicateCall call = resolution.call(goals, choices.size(), depth);
        choices.add(new ChoicePoint(call, resolution.ways(call), row, store.mark(), held));
    }

    /** While the tree has room, the choices stay, so that it can show what was pruned. */
    private void cut(int barrier) {
        List<ChoicePoint> removed = choices.subList(Math.min(barrier, choices.size()), choices.size());
        if (tree.full()) {
            removed.clear();
        }
        removed.forEach(choice -> choice.pruned = true);
    }

    private void failed(SldEdge edge) {
        failures += edge.rule().equals("pruned") ? 0 : 1;
        Optional.ofNullable(edge.unification())
                .flatMap(PrologUnifier.Unified::failure)
                .filter(own -> edge.rule().equals("unify") || own.kind().equals(Obstacle.OCCURS.id()))
                .ifPresent(own -> obstacle = Optional.of(own));
    }

    List<FoundAnswer> answers() {
        return answers;
    }

    Optional<Result.Shortfall> shortfall() {
        return shortfall;
    }

    /** Why there may be more answers, in words. */
    Optional<Message> caveat() {
        return error.map(reason -> Message.of("sld.halted", reason))
                .or(() -> shortfall.map(why -> Message.of("sld." + Ids.of(why))));
    }

    /** Why there is no answer, if that is certain. One equation that fails alone gives its own reason. */
    Optional<Failure> failure() {
        return !answers.isEmpty() || shortfall.isPresent()
                ? Optional.empty()
                : obstacle.filter(own -> failures == 1)
                        .or(() -> Optional.of(new Failure("exhausted", Message.of("sld.exhausted"))));
    }

    Trace trace() {
        return tree.trace();
    }
}
