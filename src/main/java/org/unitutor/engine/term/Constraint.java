package org.unitutor.engine.term;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/** Something that a solution must make true. It is an {@link Equation}, except where a method has sorts. */
public interface Constraint {
    /** The terms that a substitution applies to. */
    List<Term> terms();

    Constraint map(UnaryOperator<Term> change);

    /** About how many characters it takes to write out. */
    long length();

    /** Every term of the constraints, in reading order. */
    static List<Term> terms(Collection<? extends Constraint> constraints) {
        return constraints.stream().flatMap(each -> each.terms().stream()).toList();
    }
}
