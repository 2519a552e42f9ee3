package org.unitutor.engine.method.subunify;

import java.util.List;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Proof;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.TermsToUnify;
import org.unitutor.engine.task.DerivingTask;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;

/** One problem under the recursive procedure. */
final class SubUnifyTask extends DerivingTask<CallStack> {
    SubUnifyTask(Problem problem, Limits limits) {
        super(SubUnifyMethod.ID, problem, limits);
    }

    /** The problem's own two atoms, or else two tuples. */
    private TermsToUnify atoms() {
        TermsToUnify given = TermsToUnify.of(problem);
        boolean twoAtoms = given.terms().size() == 2 && given.terms().stream().allMatch(App.class::isInstance);
        return twoAtoms ? given : TermsToUnify.tuples(problem.equations());
    }

    @Override
    protected CallStack start() {
        List<Term> atoms = atoms().terms();
        return new CallStack(new Equation(atoms.get(0), atoms.get(1)), false, List.of(), Substitution.EMPTY);
    }

    @Override
    protected SubUnifyGuide guide() {
        return new SubUnifyGuide(new SubUnifySteps(new SubUnify(problem), atoms()));
    }

    @Override
    protected Substitution unifier(CallStack solved) {
        return solved.theta();
    }

    @Override
    public Proof prove(String unifier) {
        Derivation<CallStack, Site> derivation = new SubUnify(problem).solve(start(), limits.trace());
        Substitution theta = derivation
                .end()
                .map(CallStack::theta)
                .orElseThrow(() -> Unreadable.of(
                        "problem", derivation.failures().isEmpty() ? "too-long-to-prove" : "nothing-to-prove"));
        List<Equation> bindings = derivation.nodes().stream()
                .map(Derivation.Node::step)
                .filter(step -> step.rule().equals("bind"))
                .map(step -> step.focus().facing().equation())
                .toList();
        return new GeneralityProof(problem, bindings, limits.trace()).of(unifier, theta);
    }
}
