package org.unitutor.engine.method.martelli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unitutor.engine.display.Datum;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Three numbers that fall, in lexicographic order, at every step. */
record TerminationMeasure(long unsolved, long leftSymbols, long equations) implements Comparable<TerminationMeasure> {

    private static final Comparator<TerminationMeasure> ORDER = Comparator.comparingLong(TerminationMeasure::unsolved)
            .thenComparingLong(TerminationMeasure::leftSymbols)
            .thenComparingLong(TerminationMeasure::equations);

    static TerminationMeasure of(List<Equation> g) {
        return new TerminationMeasure(
                (long) Terms.variables(Equation.sides(g)).size() - solved(g).size(),
                Lengths.sum(g, equation -> Terms.count(equation.left(), App.class::isInstance)),
                g.size());
    }

    /** The variables whose only occurrence is the left side of an equation. */
    static Set<Var> solved(List<Equation> g) {
        Set<Var> solved = new HashSet<>();
        List<Term> elsewhere = new ArrayList<>();
        for (Equation equation : g) {
            if (!(equation.left() instanceof Var x && solved.add(x))) {
                elsewhere.add(equation.left());
            }
            elsewhere.add(equation.right());
        }
        solved.removeAll(Terms.variables(elsewhere));
        return solved;
    }

    Datum shown() {
        return Datum.tuple(List.of(unsolved, leftSymbols, equations));
    }

    @Override
    public int compareTo(TerminationMeasure other) {
        return ORDER.compare(this, other);
    }
}
