package org.unitutor.engine.theory.distributive;

import java.util.List;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.theory.Theory;
import org.unitutor.engine.theory.TheoryStep;

/**
 * One distributive law. Normal forms are multiplied out, and each equation has one step, as Tidén and Arnborg showed
 * (Unification Problems with One-Sided Distributivity, 1987).
 */
public record OneSidedDistributivity(DistributiveLaw law, Allowance allowance) implements Theory {
    @Override
    public boolean owns(Term term) {
        return law.product(term) || law.sum(term);
    }

    @Override
    public Term combine(App term, List<Term> operands) {
        return expanded(term.with(operands));
    }

    private App expanded(App term) {
        allowance.spend(1);
        App sum = law.expand(term).orElse(null);
        return sum == null ? term : Normaliser.bounded(law.sum(expanded((App) sum.arg(0)), expanded((App) sum.arg(1))));
    }

    @Override
    public TheoryStep solve(Equation equation, FreshVariables fresh) {
        App s = (App) equation.left();
        App t = (App) equation.right();
        return s.sameHead(t)
                ? TheoryStep.of(
                        "decompose",
                        Message.of("because.decompose-kept"),
                        List.of(Branch.to(Equation.ofArguments(s, t))))
                : TheoryStep.of(
                        "distribute",
                        Message.of("because.distribute"),
                        List.of(law.product(s) ? law.split(s, t, fresh) : law.split(t, s, fresh)));
    }
}
