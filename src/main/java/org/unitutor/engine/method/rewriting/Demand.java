package org.unitutor.engine.method.rewriting;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.method.shared.rewrite.RewriteSystem;
import org.unitutor.engine.method.shared.rewrite.Spot;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Finds the places at which an equation cannot do without a rewrite step. */
record Demand(RewriteSystem system, Allowance allowance) {
    /** For each place at which the sides have different symbols, subterms of which every solution can rewrite one. */
    List<Set<Spot>> of(Equation equation) {
        List<Set<Spot>> found = new ArrayList<>();
        compare(equation.left(), equation.right(), List.of(0), List.of(1), found);
        return found;
    }

    private void compare(
            Term left, Term right, List<Integer> leftPath, List<Integer> rightPath, List<Set<Spot>> found) {
        allowance.spend(leftPath.size());
        if (!(left instanceof App s && right instanceof App t)) {
            return;
        }
        if (!s.sameHead(t)) {
            Set<Spot> spots = new LinkedHashSet<>();
            toward(s, leftPath, spots);
            toward(t, rightPath, spots);
            found.add(spots);
        } else if (!system.defined(s)) {
            for (int i = 0; i < s.arity(); i++) {
                compare(s.arg(i), t.arg(i), Spot.below(leftPath, i), Spot.below(rightPath, i), found);
            }
        }
    }

    /** A call can be rewritten at its root now, or only after some call that one of its rules looks into. */
    private void toward(App term, List<Integer> path, Set<Spot> spots) {
        if (!system.defined(term) || !spots.add(new Spot(term, path))) {
            return;
        }
        for (Context.Rewrite rule : system.rules(term)) {
            long occurrences = Terms.count(rule.left(), Var.class::isInstance);
            if (occurrences > Terms.variables(List.of(rule.left())).size()) {
                // A rule that repeats a variable looks at whole arguments.
                spots.addAll(Spot.in(term, path, system::defined, allowance));
            } else {
                within(term, rule.left(), path, spots);
            }
        }
    }

    private void within(App term, App pattern, List<Integer> path, Set<Spot> spots) {
        for (int i = 0; i < term.arity(); i++) {
            allowance.spend(path.size());
            if (term.arg(i) instanceof App part && pattern.arg(i) instanceof App shape) {
                toward(part, Spot.below(path, i), spots);
                if (part.sameHead(shape)) {
                    within(part, shape, Spot.below(path, i), spots);
                }
            }
        }
    }
}
