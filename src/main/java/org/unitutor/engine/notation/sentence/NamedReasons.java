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
        boolean same = clause.words.stream().anyMatch(word -> word.is(PhraseRole.SAME) && !clause.isVerb(word))
                && !clause.has(PhraseRole.SUBSTITUTION);
        boolean differs = clause.has(PhraseRole.DIFFER)
                ? clause.negated(word -> word.is(PhraseRole.DIFFER)) == 0
                : same && clause.negated(word -> word.is(PhraseRole.SAME)) > 0;
        Set<Reason> given = EnumSet.noneOf(Reason.class);
        Set<Reason> denied = EnumSet.noneOf(Reason.class);
        Set<Reason> named = EnumSet.noneOf(Reason.class);
        boolean inside = clause.has(PhraseRole.VARIABLE)
                ? clause.has(PhraseRole.OCCURS, PhraseRole.CONTAINS)
                : clause.has(PhraseRole.OCCURS) && !clause.has(PhraseRole.MATH);
        if (clause.has(PhraseRole.CYCLE) || (inside && !clause.has(PhraseRole.CLASH, PhraseRole.DIFFER))) {
            named.add(Reason.OCCURS);
        }
        if (clause.has(PhraseRole.ARITY) && (differs || !(same || clause.has(PhraseRole.NUMBER, PhraseRole.DIFFER)))) {
            named.add(Reason.ARITY);
        }
        if (clause.has(PhraseRole.SORT) && (differs || !same)) {
            named.add(Reason.SORT);
        }
        if (clause.has(PhraseRole.SCOPE)) {
            named.add(Reason.SCOPE);
        }
        if (clause.has(PhraseRole.CLASH) && !clause.has(PhraseRole.ARITY, PhraseRole.SORT)) {
            named.add(Reason.CLASH);
        }
        if (named.isEmpty() && (differs || clause.words.size() == 1)) {
            unnamed(clause, differs).ifPresent(given::add);
        }
        boolean claims = clause.words.stream().anyMatch(clause::isClaim);
        // Two denials do not cancel: "no clash no cycle" denies both.
        boolean denies = clause.negations.entrySet().stream()
                .filter(negation -> !negation.getKey().is(PhraseRole.CANNOT)
                        || negation.getValue().is(PhraseRole.CLASH))
                .map(Map.Entry::getValue)
                .anyMatch(word -> !clause.isClaim(word)
                        && !word.is(PhraseRole.SAME, PhraseRole.PASSES)
                        && !(claims && word.is(PhraseRole.POSSIBLE, PhraseRole.FAILS)));
        (denies || clause.passes() ? denied : given).addAll(named);
        return new NamedReasons(given, denied);
    }

    /** "X and f(X) differ" is true whatever the obstacle, so a difference names one only between symbols or ground terms. */
    private static Optional<Reason> unnamed(ClauseWords clause, boolean differs) {
        if (clause.has(PhraseRole.NAME, PhraseRole.SYMBOL) && (differs || !clause.has(PhraseRole.NOUN))) {
            return Optional.of(clause.has(PhraseRole.NAME) ? Reason.NAMES : Reason.CLASH);
        }
        return differs && !clause.has(PhraseRole.HAS_VARIABLE) ? Optional.of(Reason.CONFLICT) : Optional.empty();
    }
}
