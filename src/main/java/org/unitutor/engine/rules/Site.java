package org.unitutor.engine.rules;

import java.util.List;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Where a rule is applied.
 *
 * @param equation the one at {@code index} in P, in the direction in which the rule is to read it
 * @param branch which of the rule's alternatives, from 1, or 0 for all of them
 * @param position for a rule that works inside a term: the side, 0 or 1, and then the arguments on the way down
 */
public record Site(int index, Equation equation, int branch, List<Integer> position) {
    public static Site of(Goal goal, int index) {
        return new Site(index, goal.p().get(index), 0, List.of());
    }

    public Term left() {
        return equation.left();
    }

    public Term right() {
        return equation.right();
    }

    public Site flipped() {
        return new Site(index, equation.flipped(), branch, position);
    }

    public Site numbered(int number) {
        return new Site(index, equation, number, position);
    }

    /** With a variable on the left, if either side is one. */
    public Site facing() {
        return left() instanceof App && right() instanceof Var ? flipped() : this;
    }
}
