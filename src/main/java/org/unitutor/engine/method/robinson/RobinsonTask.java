package org.unitutor.engine.method.robinson;

import java.util.List;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.task.AlgorithmRun;
import org.unitutor.engine.task.SyntacticTask;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;

/** One problem under Robinson's algorithm. */
final class RobinsonTask extends SyntacticTask {

    private final RobinsonRules rules;

    RobinsonTask(Problem problem, Limits limits) {
        super(RobinsonMethod.ID, problem, limits);
        rules = new RobinsonRules(problem.printer());
    }

    private RobinsonTable table() {
        return new RobinsonTable(problem, TermsToUnify.of(problem));
    }

    private RobinsonState start() {
        return new RobinsonState(TermsToUnify.of(problem).terms(), Substitution.EMPTY);
    }

    @Override
    protected AlgorithmRun run(Budget budget) {
        return run(Search.run(rules, start(), budget, 1));
    }

    private AlgorithmRun run(Derivation<RobinsonState, Equation> derivation) {
        return AlgorithmRun.of(derivation, table().of(derivation), RobinsonState::sigma);
    }

    @Override
    public Progress derive(List<MoveText> moves, boolean strict) {
        return new Replay<>(rules, new RobinsonReferee(problem, rules, table()), start(), limits.trace())
                .play(moves, strict)
                .progress(reading(), derivation -> result(run(derivation)));
    }
}
