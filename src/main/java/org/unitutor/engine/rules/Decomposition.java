package org.unitutor.engine.rules;

import java.util.ArrayList;
import java.util.List;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * What is left of equations when both sides are taken apart as far as they go, without substituting and without
 * stopping at a conflict. It is for small terms, since it walks them as trees.
 *
 * @param open the pairs with a variable on one side
 * @param conflicts the pairs whose symbols or numbers of arguments differ
 */
public record Decomposition(List<Equation> open, List<Equation> conflicts) {
    public static Decomposition of(List<Equation> equations) {
        Decomposition parts = new Decomposition(new ArrayList<>(), new ArrayList<>());
        equations.forEach(parts::add);
        return parts;
    }

    private void add(Equation equation) {
        if (equation.left() instanceof App s && equation.right() instanceof App t) {
            if (!s.sameHead(t)) {
                conflicts.add(equation);
            }
            Equation.ofArguments(s, t).forEach(this::add);
        } else {
            open.add(equation);
        }
    }

    /** Whether one side is a variable that stands inside the other. */
    public static boolean circular(Equation equation) {
        Equation binding = asBinding(equation);
        return binding.left() instanceof Var x && !binding.trivial() && Terms.occurs(x, binding.right());
    }

    /** The equation with a variable on the left, if it has one. */
    public static Equation asBinding(Equation equation) {
        return equation.left() instanceof App && equation.right() instanceof Var ? equation.flipped() : equation;
    }

    /** Whether the two sides have different heads. */
    public static boolean conflict(Equation equation) {
        return equation.left() instanceof App s && equation.right() instanceof App t && !s.sameHead(t);
    }
}
