package org.unitutor.engine.notation.sentence;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The reasons for failure that one clause gives, as in "a clash", and those that it denies, as in "no clash". */
record NamedReasons(Set<Reason> given, Set<Reason> denied) {
    /** A clause with an unknown word names none. */
    static NamedReasons in(ClauseWords clause) {
        return clause.understood() ? find(clause) : new NamedReasons(Set.of(), Set.of());
    }

    private static NamedReasons find(ClauseWords clause) {
        boolean same = clause.words.stream().anyMatch(word -> word.is(Role.SAME) && !clause.isVerb(word))
                && !clause.has(Role.SUBSTITUTION);
        boolean differs = clause.has(Role.DIFFER)
                ? clause.negated(word -> word.is(Role.DIFFER)) == 0
                : same && clause.negated(word -> word.is(Role.SAME)) > 0;
        Set<Reason> given = EnumSet.noneOf(Reason.class);
        Set<Reason> denied = EnumSet.noneOf(Reason.class);
        Set<Reason> named = EnumSet.noneOf(Reason.class);
        boolean inside = clause.has(Role.VARIABLE)
                ? clause.has(Role.OCCURS, Role.CONTAINS)
                : clause.has(Role.OCCURS) && !clause.has(Role.MATH);
        if (clause.has(Role.CYCLE) || (inside && !clause.has(Role.CLASH, Role.DIFFER))) {
            named.add(Reason.OCCURS);
        }
        if (clause.has(Role.ARITY) && (differs || !(same || clause.has(Role.NUMBER, Role.DIFFER)))) {
            named.add(Reason.ARITY);
        }
        if (clause.has(Role.SORT) && (differs || !same)) {
            named.add(Reason.SORT);
        }
        if (clause.has(Role.SCOPE)) {
            named.add(Reason.SCOPE);
        }
        if (clause.has(Role.CLASH) && !clause.has(Role.ARITY, Role.SORT)) {
            named.add(Reason.CLASH);
        }
        if (named.isEmpty() && (differs || clause.words.size() == 1)) {
            unnamed(clause, differs).ifPresent(given::add);
        }
        boolean claims = clause.words.stream().anyMatch(clause::isClaim);
        // Two denials do not cancel: "no clash no cycle" denies both.
        boolean denies = clause.negations.entrySet().stream()
                .filter(negation -> !negation.getKey().is(Role.CANNOT)
                        || negation.getValue().is(Role.CLASH))
                .map(Map.Entry::getValue)
                .anyMatch(word -> !clause.isClaim(word)
                        && !word.is(Role.SAME, Role.PASSES)
                        && !(claims && word.is(Role.POSSIBLE, Role.FAILS)));
        (denies || clause.passes() ? denied : given).addAll(named);
        return new NamedReasons(given, denied);
    }

    /** "X and f(X) differ" is true whatever the obstacle, so a difference names one only between symbols or ground terms. */
    private static Optional<Reason> unnamed(ClauseWords clause, boolean differs) {
        if (clause.has(Role.NAME, Role.SYMBOL) && (differs || !clause.has(Role.NOUN))) {
            return Optional.of(clause.has(Role.NAME) ? Reason.NAMES : Reason.CLASH);
        }
        return differs && !clause.has(Role.HAS_VARIABLE) ? Optional.of(Reason.CONFLICT) : Optional.empty();
    }
}
