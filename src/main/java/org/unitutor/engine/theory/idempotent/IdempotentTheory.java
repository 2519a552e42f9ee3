package org.unitutor.engine.theory.idempotent;

import java.util.List;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.theory.binary.BinaryTheory;

/** u∗u = u. */
public final class IdempotentTheory extends BinaryTheory {
    public IdempotentTheory(Symbol operator, boolean commutative) {
        super(operator, commutative);
    }

    @Override
    public Term combine(App term, List<Term> operands) {
        return operands.get(0).equals(operands.get(1)) ? operands.get(0) : super.combine(term, operands);
    }

    @Override
    public List<Collapse> collapses(App term) {
        return List.of(new Collapse(List.of(new Equation(term.arg(0), term.arg(1))), term.arg(0)));
    }
}
