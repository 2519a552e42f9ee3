package org.unitutor.engine.method.subunify;

import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Proof;
import org.unitutor.engine.task.AlgorithmRun;
import org.unitutor.engine.task.SyntacticTask;
import org.unitutor.engine.term.Substitution;

/** One problem under the recursive procedure. */
final class SubUnifyTask extends SyntacticTask {

    SubUnifyTask(Problem problem, Limits limits) {
        super(SubUnifyMethod.ID, problem, limits);
    }

    @Override
    protected AlgorithmRun run(Budget budget) {
        return new SubUnify(problem, budget).run();
    }

    @Override
    public Proof prove(String unifier) {
        SubUnify procedure = new SubUnify(problem, limits.trace());
        AlgorithmRun run = procedure.run();
        Substitution theta = run.unifier()
                .orElseThrow(() ->
                        Unreadable.of("problem", run.failure().isPresent() ? "nothing-to-prove" : "too-long-to-prove"));
        return new GeneralityProof(problem, procedure.bindings(), limits.trace()).of(unifier, theta);
    }
}
