package org.unitutor.engine.theory.mixed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.theory.Theory;

/**
 * For each variable and constant in a list of terms, which of the terms hold it. Laws that make no variable vanish keep
 * that, units apart. So most lists can be seen to be no instance of another without any matching.
 */
public final class OccurrenceTable {
    private final long[] variables;
    private final Map<Term, Long> constants = new HashMap<>();
    private final Set<Theory> theories = new HashSet<>();
    private final boolean units;
    private boolean free;
    private final int size;

    /** The terms are in normal form. */
    public OccurrenceTable(List<Term> terms, Laws laws) {
        size = terms.size();
        Map<Term, Long> found = new HashMap<>();
        for (int i = 0; i < size; i++) {
            long place = 1L << (i % Long.SIZE);
            Terms.visit(List.of(terms.get(i)), term -> {
                Theory theory = laws.of(term);
                if (term.depth() == 0) {
                    (term instanceof Var ? found : constants).merge(term, place, (a, b) -> a | b);
                } else if (theory == null) {
                    free = true;
                } else {
                    theories.add(theory);
                }
                return true;
            });
        }
        variables = found.values().stream().mapToLong(places -> places).toArray();
        List<App> vanishing = laws.theories().stream()
                .flatMap(theory -> theory.unit().stream())
                .toList();
        vanishing.forEach(constants::remove);
        units = !vanishing.isEmpty();
    }

    /** Whether the other list might be an instance of this one. */
    public boolean admits(OccurrenceTable special) {
        if (has(Theory.Property.CANCELS) || special.has(Theory.Property.CANCELS)) {
            return true;
        }
        for (long places : special.variables) {
            if (reached(places) != places) {
                return false;
            }
        }
        for (Map.Entry<Term, Long> constant : special.constants.entrySet()) {
            if ((reached(constant.getValue()) | constants.getOrDefault(constant.getKey(), 0L)) != constant.getValue()) {
                return false;
            }
        }
        return special.constants.keySet().containsAll(constants.keySet())
                && (units || Arrays.stream(variables).allMatch(special::holdsSomethingIn));
    }

    /** Whether {@link #admits} is the whole truth, as it is for sets of variables and constants. */
    public boolean decides(OccurrenceTable special) {
        return !free
                && !special.free
                && !units
                && size <= Long.SIZE
                && theories.size() == 1
                && has(Theory.Property.SETS)
                && theories.containsAll(special.theories);
    }

    private boolean has(Theory.Property trait) {
        for (Theory theory : theories) {
            if (theory.properties().contains(trait)) {
                return true;
            }
        }
        return false;
    }

    /** The terms that something comes to be in, if it is put into every variable that stands only in these. */
    private long reached(long allowed) {
        long reached = 0;
        for (long places : variables) {
            reached |= (places & ~allowed) == 0 ? places : 0;
        }
        return reached;
    }

    private boolean holdsSomethingIn(long all) {
        return LongStream.concat(
                        Arrays.stream(variables), constants.values().stream().mapToLong(places -> places))
                .anyMatch(places -> (all & ~places) == 0);
    }
}
