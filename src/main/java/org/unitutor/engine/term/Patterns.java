package org.unitutor.engine.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matching by plain recursion, for small patterns that are tried very often. */
public final class Patterns {
    private Patterns() {}

    /** Whether the term is an instance of the pattern that agrees with {@code found}, to which the new bindings are added. */
    public static boolean match(Term pattern, Term term, Map<Var, Term> found) {
        if (pattern instanceof Var variable) {
            Term earlier = found.putIfAbsent(variable, term);
            return earlier == null || earlier.equals(term);
        }
        App shape = (App) pattern;
        if (!(term instanceof App app && app.sameHead(shape))) {
            return false;
        }
        for (int i = 0; i < app.arity(); i++) {
            if (!match(shape.arg(i), app.arg(i), found)) {
                return false;
            }
        }
        return true;
    }

    /** The same for two lists, place by place. */
    public static Optional<Map<Var, Term>> match(List<Term> patterns, List<Term> terms) {
        Map<Var, Term> found = new HashMap<>();
        return IntStream.range(0, patterns.size()).allMatch(i -> match(patterns.get(i), terms.get(i), found))
                ? Optional.of(found)
                : Optional.empty();
    }
}
