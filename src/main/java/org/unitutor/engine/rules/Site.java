package org.unitutor.engine.rules;

import java.util.List;
import java.util.stream.IntStream;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Constraint;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * Where a rule is applied.
 *
 * @param constraint the one at {@code index} in P. An equation stands in the direction in which the rule is to read it
 * @param branch which of the rule's alternatives, from 1, or 0 for all of them
 * @param position for a rule that works inside a term: the side, 0 or 1, and then the arguments on the way down
 */
public record Site(int index, Constraint constraint, int branch, List<Integer> position) {
    public static Site of(int index, Constraint constraint) {
        return new Site(index, constraint, 0, List.of());
    }

    public static Site of(Goal goal, int index) {
        return of(index, goal.constraints().get(index));
    }

    /** Each member of P, as it stands. */
    public static List<Site> all(List<? extends Constraint> p) {
        return IntStream.range(0, p.size()).mapToObj(i -> of(i, p.get(i))).toList();
    }

    public boolean atEquation() {
        return constraint instanceof Equation;
    }

    /** The constraint, which must be an equation. */
    public Equation equation() {
        return (Equation) constraint;
    }

    public Term left() {
        return equation().left();
    }

    public Term right() {
        return equation().right();
    }

    public Site flipped() {
        return new Site(index, equation().flipped(), branch, position);
    }

    public Site numbered(int number) {
        return new Site(index, constraint, number, position);
    }

    public Site inside(List<Integer> path) {
        return new Site(index, constraint, branch, path);
    }

    /** With a variable on the left, if either side is one. */
    public Site facing() {
        return left() instanceof App && right() instanceof Var ? flipped() : this;
    }
}
