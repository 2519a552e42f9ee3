package org.unitutor.engine.theory.mixed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.goal.Branch;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.goal.FrozenVariables;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Matching modulo theories: the same steps as in unifying, depth first, with one side ground. */
public record TheoryMatcher(Laws laws, Allowance allowance) {
    /**
     * A substitution that makes each pattern equal to the subject at the same place. The two lists may use the same
     * names without meaning the same variables.
     *
     * @throws BudgetExceededException if that could not be settled
     */
    public Optional<Substitution> match(List<Term> patterns, List<Term> subjects) {
        List<Var> variables = List.copyOf(Terms.variables(patterns));
        List<Equation> equations = FrozenVariables.matching(patterns, subjects).stream()
                .map(pair -> pair.map(laws::normal))
                .toList();
        Deque<Iterator<Goal>> open = new ArrayDeque<>();
        open.push(List.of(Goal.of(equations, variables)).iterator());
        while (!open.isEmpty()) {
            if (!open.element().hasNext()) {
                open.pop();
                continue;
            }
            Goal goal = open.element().next();
            allowance.spend(4L + goal.p().size());
            if (goal.p().isEmpty()) {
                Map<Var, Term> values = new LinkedHashMap<>();
                variables.forEach(variable ->
                        values.put(variable, FrozenVariables.thaw(goal.images().get(values.size()))));
                return Optional.of(new Substitution(values));
            }
            int index = easiest(goal.p());
            open.push(Lazy.map(branches(goal.p().get(index), goal.fresh()), branch -> goal.follow(index, branch, laws))
                    .iterator());
        }
        return Optional.empty();
    }

    /** An equation that does not branch, or else the one with the least to choose from. */
    private int easiest(List<Equation> equations) {
        int best = 0;
        for (int i = 0; i < equations.size(); i++) {
            Equation equation = equations.get(i);
            if (equation.left().ground() || laws.of(equation.left()) == null) {
                return i;
            }
            best = equation.length() < equations.get(best).length() ? i : best;
        }
        return best;
    }

    /** Collapses and some theories' steps give equations with variables on both sides, so this must unify too. */
    private Iterable<Branch> branches(Equation given, FreshVariables fresh) {
        Equation equation = given.left().ground() || (given.right() instanceof Var && given.left() instanceof App)
                ? given.flipped()
                : given;
        Term pattern = equation.left();
        if (pattern.ground() || equation.trivial()) {
            return equation.trivial() ? List.of(Branch.to(List.of())) : List.of();
        }
        if (pattern instanceof Var x && (equation.right().ground() || !Terms.occurs(x, equation.right()))) {
            return List.of(Branch.binding(x, equation.right()));
        }
        List<Branch> collapses = laws.collapses(equation).stream()
                .map(way -> laws.collapse(equation, way))
                .toList();
        Iterable<Branch> kept = laws.solver(equation)
                .map(theory -> equation.right().ground()
                        ? theory.match(equation, fresh)
                        : theory.solve(equation, fresh).branches())
                .orElseGet(() -> pattern instanceof App s && equation.right() instanceof App t && s.sameHead(t)
                        ? List.of(Branch.to(Equation.ofArguments(s, t)))
                        : List.of());
        return collapses.isEmpty() ? kept : Lazy.flatMap(List.of(kept, collapses), part -> part);
    }
}
