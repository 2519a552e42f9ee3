package org.unitutor.engine.theory.binary;

import java.util.List;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.TermOrder;
import org.unitutor.engine.theory.Theory;
import org.unitutor.engine.theory.TheoryStep;

/** An operator whose terms are equal when their arguments are, or under u∗v = v∗u also when they are crosswise. */
public class BinaryTheory implements Theory {
    private final Symbol operator;
    private final boolean commutative;

    public BinaryTheory(Symbol operator, boolean commutative) {
        this.operator = operator;
        this.commutative = commutative;
    }

    @Override
    public final boolean owns(Term term) {
        return term instanceof App app && app.is(operator, 2);
    }

    @Override
    public Term combine(App term, List<Term> operands) {
        boolean turn = commutative && TermOrder.compare(operands.get(0), operands.get(1)) > 0;
        return term.with(turn ? List.of(operands.get(1), operands.get(0)) : operands);
    }

    /** s₁∗s₂ ≡ t₁∗t₂ ⟹ s₁ ≡ t₁, s₂ ≡ t₂; or, if ∗ is commutative, s₁ ≡ t₂, s₂ ≡ t₁. */
    @Override
    public final TheoryStep solve(Equation equation, FreshVariables fresh) {
        App s = (App) equation.left();
        App t = (App) equation.right();
        Branch straight = Branch.to(Equation.ofArguments(s, t));
        if (!commutative || s.arg(0).equals(s.arg(1)) || t.arg(0).equals(t.arg(1))) {
            return TheoryStep.of("decompose", Message.of("because.decompose-kept"), List.of(straight));
        }
        Branch crosswise = Branch.to(List.of(new Equation(s.arg(0), t.arg(1)), new Equation(s.arg(1), t.arg(0))));
        return TheoryStep.of(
                "decompose",
                Message.of("because.commute"),
                List.of(
                        straight.labelled(Message.of("branch.straight")),
                        crosswise.labelled(Message.of("branch.crosswise"))));
    }
}
