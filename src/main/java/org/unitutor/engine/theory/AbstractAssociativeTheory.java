package org.unitutor.engine.theory;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;

/** What the theories of associative operators have in common. */
public abstract class AbstractAssociativeTheory implements Theory {
    protected final AssociativeOperator chain;
    protected final Printer printer;
    protected final Allowance allowance;

    protected AbstractAssociativeTheory(AssociativeOperator chain, Printer printer, Allowance allowance) {
        this.chain = chain;
        this.printer = printer;
        this.allowance = allowance;
    }

    @Override
    public boolean owns(Term term) {
        return chain.owns(term);
    }

    @Override
    public List<Term> operands(App term) {
        return chain.owns(term) ? chain.flatten(term) : term.args();
    }

    @Override
    public boolean takes(Equation equation) {
        return properties().contains(Property.ELEMENTARY)
                ? owns(equation.left()) || owns(equation.right())
                : chain.takes(equation);
    }

    @Override
    public List<Term> exposed(Equation equation) {
        return properties().contains(Property.ELEMENTARY) ? List.of() : chain.operands(equation);
    }

    @Override
    public List<Collapse> collapses(App term) {
        return chain.collapses(term);
    }

    @Override
    public Optional<App> unit() {
        return chain.unit();
    }

    /** An answer may bring in symbols that an elementary theory cannot look into. */
    protected static void requireElementary(Collection<Term> operands) {
        if (operands.stream().anyMatch(operand -> operand instanceof App && !operand.ground())) {
            throw BudgetExceededException.BRANCH;
        }
    }
}
