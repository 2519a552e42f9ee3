package org.unitutor.engine.term;

import java.util.List;
import java.util.function.UnaryOperator;

/** t : s, which says that the term must have the sort. A sort has no variables. */
public record SortConstraint(Term term, App sort) implements Constraint {
    /** What " : " and the comma after the constraint add to its length. */
    private static final int SIGNS = 4;

    @Override
    public List<Term> terms() {
        return List.of(term);
    }

    @Override
    public SortConstraint map(UnaryOperator<Term> change) {
        return new SortConstraint(change.apply(term), sort);
    }

    @Override
    public long length() {
        return Lengths.add(term.length(), sort.length() + SIGNS);
    }
}
