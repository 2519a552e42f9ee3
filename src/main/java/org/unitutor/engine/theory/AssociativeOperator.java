package org.unitutor.engine.theory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.TermOrder;

/** Terms of an associative operator, seen as the lists of their operands. The unit is the empty list. */
public record AssociativeOperator(Symbol operator, Optional<App> unit) {
    public boolean owns(Term term) {
        return term instanceof App app && app.is(operator, 2);
    }

    public List<Term> flatten(Term term) {
        return flatten(List.of(term));
    }

    /** The operands of all the terms, in order. */
    public List<Term> flatten(List<Term> terms) {
        List<Term> operands = new ArrayList<>();
        terms.forEach(term -> collect(term, operands));
        return operands;
    }

    private void collect(Term term, List<Term> operands) {
        if (owns(term)) {
            collect(((App) term).arg(0), operands);
            collect(((App) term).arg(1), operands);
        } else if (unit.isEmpty() || !unit.get().equals(term)) {
            operands.add(term);
        }
    }

    /** Nested so that it prints with the fewest brackets. Without a unit there must be an operand. */
    public Term join(List<Term> operands) {
        if (operands.size() > Normaliser.DEEPEST) {
            throw BudgetExceededException.BRANCH;
        }
        if (operands.size() < 2) {
            return operands.isEmpty() ? unit.orElseThrow() : operands.get(0);
        }
        boolean left = Printer.groupsLeft(operator);
        int last = operands.size() - 1;
        Term chain = operands.get(left ? 0 : last);
        for (int i = 1; i <= last; i++) {
            chain = left ? App.of(operator, chain, operands.get(i)) : App.of(operator, operands.get(last - i), chain);
        }
        return chain;
    }

    public Term sorted(Collection<Term> operands) {
        List<Term> sorted = new ArrayList<>(operands);
        sorted.sort(TermOrder::compare);
        return join(sorted);
    }

    /** The operands of both sides. */
    public List<Term> operands(Equation equation) {
        return flatten(List.of(equation.left(), equation.right()));
    }

    /** With a unit, any term is a chain. */
    public boolean takes(Equation equation) {
        boolean left = owns(equation.left());
        return unit.isPresent() ? left || owns(equation.right()) : left && owns(equation.right());
    }

    /** All operands but one are the unit. */
    public List<Theory.Collapse> collapses(App term) {
        List<Term> operands = unit.isEmpty() ? List.of() : flatten(term);
        return Lazy.list(
                operands.size(),
                kept -> new Theory.Collapse(
                        IntStream.range(0, operands.size())
                                .filter(i -> i != kept)
                                .mapToObj(i -> new Equation(operands.get(i), unit.orElseThrow()))
                                .toList(),
                        operands.get(kept)));
    }

    /** How many more times each operand stands on the left than on the right, where that is not 0. */
    public Map<Term, Integer> surplus(Equation equation) {
        Map<Term, Integer> surplus = new LinkedHashMap<>();
        flatten(equation.left()).forEach(operand -> surplus.merge(operand, 1, Integer::sum));
        flatten(equation.right()).forEach(operand -> surplus.merge(operand, -1, Integer::sum));
        surplus.values().removeIf(count -> count == 0);
        return surplus;
    }
}
