package org.unitutor.engine.theory.group;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.TermOrder;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.AbstractAssociativeTheory;
import org.unitutor.engine.theory.AssociativeOperator;
import org.unitutor.engine.theory.TheoryStep;

/** Terms are products of powers. An equation is solved as Euclid would, by dividing by the smallest exponent of a variable. */
public final class AbelianGroup extends AbstractAssociativeTheory {
    private final Symbol inverse;

    public AbelianGroup(Symbol operator, App unit, Symbol inverse, Printer printer, Allowance allowance) {
        super(new AssociativeOperator(operator, Optional.of(unit)), printer, allowance);
        this.inverse = inverse;
    }

    @Override
    public Set<Property> properties() {
        return Set.of(Property.ELEMENTARY, Property.CANCELS);
    }

    @Override
    public boolean owns(Term term) {
        return chain.owns(term) || inverted(term);
    }

    private boolean inverted(Term term) {
        return term instanceof App app && app.is(inverse, 1);
    }

    @Override
    public List<Collapse> collapses(App term) {
        return List.of();
    }

    @Override
    public Term combine(App term, List<Term> operands) {
        Map<Term, Integer> powers = new TreeMap<>(TermOrder::compare);
        operands.forEach(operand -> multiply(powers, operand, inverted(term) ? -1 : 1));
        return product(powers);
    }

    private void multiply(Map<Term, Integer> powers, Term normal, int exponent) {
        for (Term factor : chain.flatten(normal)) {
            powers.merge(
                    inverted(factor) ? ((App) factor).arg(0) : factor,
                    inverted(factor) ? -exponent : exponent,
                    Integer::sum);
        }
        powers.values().removeIf(power -> power == 0);
        allowance.spend(powers.size());
    }

    private Term product(Map<Term, Integer> powers) {
        List<Term> factors = new ArrayList<>();
        powers.forEach((base, power) ->
                factors.addAll(Collections.nCopies(Math.abs(power), power > 0 ? base : App.of(inverse, base))));
        return chain.join(factors);
    }

    /** Xⁿ ∗ t₁^c₁ ∗ … ≡ e ⟹ X ↦ X′ ∗ t₁^(−c₁ div n) ∗ …, with no X′ if n divides every cᵢ. */
    @Override
    public TheoryStep solve(Equation equation, FreshVariables fresh) {
        Map<Term, Integer> powers = new TreeMap<>(TermOrder::compare);
        multiply(powers, equation.left(), 1);
        multiply(powers, equation.right(), -1);
        requireElementary(powers.keySet());
        Formula moved =
                Formula.of(shown(powers), " ≡ ", printer.term(chain.unit().orElseThrow()));
        Map.Entry<Term, Integer> least = powers.entrySet().stream()
                .filter(power -> power.getKey() instanceof Var)
                .min(Comparator.comparing((Map.Entry<Term, Integer> power) -> Math.abs(power.getValue()))
                        .thenComparing(power -> !FreshVariables.numbered((Var) power.getKey())))
                .orElse(null);
        if (least == null) {
            return TheoryStep.of("divide", Message.of("because.no-variable-left", moved), List.of());
        }
        Var x = (Var) least.getKey();
        int n = least.getValue();
        List<Term> undivided = powers.keySet().stream()
                .filter(base -> powers.getOrDefault(base, 0) % n != 0)
                .toList();
        if (!undivided.isEmpty() && undivided.stream().noneMatch(Var.class::isInstance)) {
            return TheoryStep.of(
                    "divide",
                    Message.of("because.indivisible", moved, Math.abs(n), printer.term(undivided.get(0))),
                    List.of());
        }
        Map<Term, Integer> value = new TreeMap<>(TermOrder::compare);
        powers.forEach((base, power) -> value.put(base, -(power / n)));
        value.remove(x);
        boolean exact = undivided.isEmpty();
        if (!exact) {
            value.put(fresh.get(0), 1);
        }
        Branch branch = new Branch(
                exact ? List.of() : List.of(equation),
                Map.of(x, product(value)),
                exact ? 0 : 1,
                Optional.of(Message.of("branch.powers", moved)));
        return TheoryStep.of(
                "divide",
                Message.of(exact ? "because.divides" : "because.remainder", printer.term(x), n),
                List.of(branch));
    }

    private Formula shown(Map<Term, Integer> powers) {
        List<Formula> factors = new ArrayList<>();
        powers.forEach((base, power) -> factors.add(
                Formula.of(factors.isEmpty() ? "" : " · ", printer.term(base), power == 1 ? "" : "^" + power)));
        return Formula.of(factors.toArray());
    }
}
