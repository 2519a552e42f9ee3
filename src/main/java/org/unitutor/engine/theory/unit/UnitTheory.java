package org.unitutor.engine.theory.unit;

import java.util.List;
import java.util.Optional;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.theory.binary.BinaryTheory;

/** e∗u = u, or u∗e = u, or both. */
public final class UnitTheory extends BinaryTheory {
    private final App unit;

    /** The argument positions at which the unit vanishes. */
    private final List<Integer> sides;

    public UnitTheory(Symbol operator, boolean commutative, App unit, boolean left, boolean right) {
        super(operator, commutative);
        this.unit = unit;
        sides = commutative || (left && right) ? List.of(0, 1) : List.of(left ? 0 : 1);
    }

    @Override
    public Term combine(App term, List<Term> operands) {
        for (int side : sides) {
            if (operands.get(side).equals(unit)) {
                return operands.get(1 - side);
            }
        }
        return super.combine(term, operands);
    }

    @Override
    public List<Collapse> collapses(App term) {
        return sides.stream()
                .map(side -> new Collapse(List.of(new Equation(term.arg(side), unit)), term.arg(1 - side)))
                .toList();
    }

    @Override
    public Optional<App> unit() {
        return Optional.of(unit);
    }
}
