package org.unitutor.engine.method.rewriting;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.notation.Context;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.rewrite.Subterm;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Finds the places at which an equation cannot do without a rewrite step. */
record DemandedPositions(RewriteSystem system, Allowance allowance) {
    /** For each place at which the sides have different symbols, subterms of which every solution can rewrite one. */
    List<Set<Subterm>> of(Equation equation) {
        List<Set<Subterm>> found = new ArrayList<>();
        compare(equation.left(), equation.right(), List.of(0), List.of(1), found);
        return found;
    }

    private void compare(
            Term left, Term right, List<Integer> leftPath, List<Integer> rightPath, List<Set<Subterm>> found) {
        allowance.spend(leftPath.size());
        if (!(left instanceof App s && right instanceof App t)) {
            return;
        }
        if (!s.sameHead(t)) {
            Set<Subterm> subterms = new LinkedHashSet<>();
            toward(s, leftPath, subterms);
            toward(t, rightPath, subterms);
            found.add(subterms);
        } else if (!system.defined(s)) {
            for (int i = 0; i < s.arity(); i++) {
                compare(s.arg(i), t.arg(i), Subterm.below(leftPath, i), Subterm.below(rightPath, i), found);
            }
        }
    }

    /** A call can be rewritten at its root now, or only after some call that one of its rules looks into. */
    private void toward(App term, List<Integer> path, Set<Subterm> subterms) {
        if (!system.defined(term) || !subterms.add(new Subterm(term, path))) {
            return;
        }
        for (Context.Rewrite rule : system.rules(term)) {
            long occurrences = Terms.count(rule.left(), Var.class::isInstance);
            if (occurrences > Terms.variables(List.of(rule.left())).size()) {
                // A rule that repeats a variable looks at whole arguments.
                subterms.addAll(Subterm.in(term, path, system::defined, allowance));
            } else {
                within(term, rule.left(), path, subterms);
            }
        }
    }

    private void within(App term, App pattern, List<Integer> path, Set<Subterm> subterms) {
        for (int i = 0; i < term.arity(); i++) {
            allowance.spend(path.size());
            if (term.arg(i) instanceof App part && pattern.arg(i) instanceof App shape) {
                toward(part, Subterm.below(path, i), subterms);
                if (part.sameHead(shape)) {
                    within(part, shape, Subterm.below(path, i), subterms);
                }
            }
        }
    }
}
