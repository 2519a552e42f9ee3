package org.unitutor.engine.method.lecture;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.method.shared.equations.Blunders;
import org.unitutor.engine.method.shared.equations.Choice;
import org.unitutor.engine.method.shared.equations.EquationReferee;
import org.unitutor.engine.method.shared.equations.EquationRules;
import org.unitutor.engine.method.shared.equations.EquationTable;
import org.unitutor.engine.method.shared.equations.State;
import org.unitutor.engine.method.shared.moves.Replay;
import org.unitutor.engine.method.shared.syntactic.Run;
import org.unitutor.engine.method.shared.syntactic.SyntacticTask;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.FlawedTrace;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.term.Dice;
import org.unitutor.engine.term.Substitution;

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
    protected Run run(Budget budget) {
        return run(Search.run(rules, start, budget, 1));
    }

    private Run run(Derivation<State, Choice> derivation) {
        return Run.of(derivation, table.of(derivation), State::s);
    }

    /** The graph unifier gives the very same answer. */
    @Override
    protected Run runUntraced() {
        return Run.NONE;
    }

    @Override
    public Progress derive(List<MoveText> moves, boolean strict) {
        return new Replay<>(rules, new EquationReferee(problem, rules, table::of), start, limits.trace())
                .play(moves, strict)
                .progress(reading(), derivation -> result(run(derivation)));
    }

    @Override
    public Optional<FlawedTrace> flawed(long seed) {
        return new Blunders(problem, rules)
                .plant(Search.run(rules, start, limits.trace(), 1), limits.trace(), new Dice(seed));
    }
}
