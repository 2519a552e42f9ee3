package org.unitutor.engine.task;

import java.util.List;
import java.util.Map;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.marking.step.Guide;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Substitution;

/** One problem under a syntactic method whose trace a student can build. The method supplies its start and its guide. */
public abstract class DerivingTask<S> extends SyntacticTask {
    protected DerivingTask(String method, Problem problem, Limits limits) {
        super(method, problem, limits);
    }

    protected abstract S start();

    protected abstract Guide<S, Site> guide();

    /** The unifier that a solved state stands for. */
    protected abstract Substitution unifier(S solved);

    @Override
    protected final AlgorithmRun run(Budget budget) {
        return run(guide().rest(start(), budget));
    }

    private AlgorithmRun run(Derivation<S, Site> derivation) {
        return AlgorithmRun.of(derivation, guide().table(derivation), this::unifier);
    }

    @Override
    public final List<Map<String, Formula>> readMoves(List<MoveText> moves) {
        return guide().domain().parts(moves);
    }

    @Override
    public final Progress derive(Replay.Player player) {
        return new Replay<>(guide(), start(), limits.trace())
                .playedBy(player, problem)
                .progress(reading(), derivation -> result(run(derivation)));
    }
}
