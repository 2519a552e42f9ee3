package org.unitutor.engine.theory.aci;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.AbstractAssociativeTheory;
import org.unitutor.engine.theory.AssociativeOperator;
import org.unitutor.engine.theory.TheoryStep;
import org.unitutor.engine.theory.ac.DiophantineBasis;

/**
 * Terms are sets of their operands. A unifier says which variables hold each constant and each new variable, and is
 * right when whatever stands on one side also stands on the other.
 */
public final class Semilattice extends AbstractAssociativeTheory {
    /** A constant may be in any set of variables, so the basis doubles with each of them. */
    private static final int MOST_VARIABLES_WITH_CONSTANTS = 12;

    private static final int MOST_OPERANDS = 60;

    public Semilattice(Symbol operator, Printer printer, Allowance allowance) {
        super(new AssociativeOperator(operator, Optional.empty()), printer, allowance);
    }

    @Override
    public Set<Property> properties() {
        return Set.of(Property.ELEMENTARY, Property.SETS);
    }

    @Override
    public Term combine(App term, List<Term> operands) {
        return chain.sorted(new HashSet<>(chain.flatten(operands)));
    }

    @Override
    public TheoryStep solve(Equation equation, FreshVariables fresh) {
        List<Term> columns = chain.operands(equation).stream().distinct().toList();
        requireElementary(columns);
        long left = mask(columns, chain.flatten(equation.left())::contains);
        long right = mask(columns, chain.flatten(equation.right())::contains);
        long variables = mask(columns, Var.class::isInstance);
        int count = Long.bitCount(variables);
        if (columns.size() > MOST_OPERANDS || (count < columns.size() && count > MOST_VARIABLES_WITH_CONSTANTS)) {
            throw BudgetExceededException.BRANCH;
        }
        Set<Long> sets = new LinkedHashSet<>();
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i) instanceof Var) {
                // Any larger set of variables is a union of these.
                for (int j = i; j < columns.size(); j++) {
                    long pair = 1L << i | 1L << j;
                    if ((pair & ~variables) == 0 && (i == j || (pair & ~(left & right)) != 0)) {
                        sets.add(pair);
                    }
                }
            } else {
                for (long holders = variables; holders != 0; holders = (holders - 1) & variables) {
                    sets.add(holders | 1L << i);
                }
                sets.add(1L << i);
            }
            allowance.spend(sets.size());
        }
        List<int[]> vectors = sets.stream()
                .filter(set -> (set & left) != 0 && (set & right) != 0)
                .map(set -> IntStream.range(0, columns.size())
                        .map(i -> (int) (set >> i & 1))
                        .toArray())
                .toList();
        DiophantineBasis basis = new DiophantineBasis(chain, columns, vectors, fresh, printer);
        return new TheoryStep(
                "subset",
                Message.of("because.subset"),
                basis.subsets(allowance),
                Optional.of(Message.of("action.sets", basis.shown())),
                false);
    }

    private static long mask(List<Term> columns, Predicate<Term> member) {
        return IntStream.range(0, columns.size())
                .filter(i -> member.test(columns.get(i)))
                .mapToLong(i -> 1L << i)
                .sum();
    }
}
