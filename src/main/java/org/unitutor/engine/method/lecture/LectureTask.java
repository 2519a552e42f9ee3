package org.unitutor.engine.method.lecture;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.marking.step.EquationSteps;
import org.unitutor.engine.marking.step.ErrorPlanter;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.rules.Choice;
import org.unitutor.engine.rules.EquationRules;
import org.unitutor.engine.rules.State;
import org.unitutor.engine.task.AlgorithmRun;
import org.unitutor.engine.task.SyntacticTask;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.trace.EquationTable;

/** One problem under the lecture's method, which is the rules on equations as they stand. */
final class LectureTask extends SyntacticTask {

    private final EquationRules rules;
    private final EquationTable table;
    private final State start;

    LectureTask(Problem problem, Limits limits) {
        super(LectureMethod.ID, problem, limits);
        rules = new EquationRules(problem.printer());
        table = new EquationTable(problem, rules);
        start = new State(problem.equations(), Substitution.EMPTY);
    }

    @Override
    protected AlgorithmRun run(Budget budget) {
        return run(Search.run(rules, start, budget, 1));
    }

    private AlgorithmRun run(Derivation<State, Choice> derivation) {
        return AlgorithmRun.of(derivation, table.of(derivation), State::s);
    }

    /** The graph unifier gives the very same answer. */
    @Override
    protected AlgorithmRun runUntraced() {
        return AlgorithmRun.NONE;
    }

    @Override
    public Progress derive(List<MoveText> moves, boolean strict) {
        return new Replay<>(rules, new EquationSteps(problem, rules, table::of), start, limits.trace())
                .play(moves, strict)
                .progress(reading(), derivation -> result(run(derivation)));
    }

    @Override
    public Optional<FlawedTrace> flawed(long seed) {
        return new ErrorPlanter(problem, rules)
                .plant(Search.run(rules, start, limits.trace(), 1), limits.trace(), new Dice(seed));
    }
}
