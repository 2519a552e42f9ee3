package org.unitutor.engine.term;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Two terms that are to be made equal. */
public record Equation(Term left, Term right) implements Constraint {
    public Equation flipped() {
        return new Equation(/* left= */ right, /* right= */ left);
    }

    @Override
    public List<Term> terms() {
        return List.of(left, right);
    }

    @Override
    public Equation map(UnaryOperator<Term> change) {
        return new Equation(change.apply(left), change.apply(right));
    }

    public boolean trivial() {
        return left.equals(right);
    }

    @Override
    public long length() {
        return Lengths.add(left.length(), right.length());
    }

    /** The equations between corresponding arguments, as far as both terms have them. */
    public static List<Equation> ofArguments(App left, App right) {
        return IntStream.range(0, Math.min(left.arity(), right.arity()))
                .mapToObj(i -> new Equation(left.arg(i), right.arg(i)))
                .toList();
    }

    /** Every side of the equations, in reading order. */
    public static List<Term> sides(Collection<Equation> equations) {
        return Constraint.terms(equations);
    }
}
