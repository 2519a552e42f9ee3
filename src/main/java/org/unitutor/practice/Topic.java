package org.unitutor.practice;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.report.Mistake;

/** What can be practised, each with the mistakes that it is the cure for. */
enum Topic {
    SOLVE,
    DERIVE,
    CLASH,
    OCCURS,
    TERMS,
    APPLY,
    COMPOSE,
    COMPARE,
    CLASSIFY,
    FIND_ERROR;

    static Topic curing(Mistake mistake) {
        return switch (mistake) {
            case UNRESOLVED_CHAIN, UNFINISHED, DROPPED_EQUATION -> DERIVE;
            case NOT_SUBSTITUTED, SEQUENTIAL_APPLICATION -> APPLY;
            case REVERSED_BINDING, ONE_SIDED -> SOLVE;
            case BOUND_CONSTANT, BOUND_TWICE, IGNORED_CLASH, IGNORED_ARITY, LATE_CLASH -> CLASH;
            case MISSED_OCCURS_CHECK, FALSE_OCCURS_CHECK -> OCCURS;
            case EVALUATED, REORDERED_ARGUMENTS, PRECEDENCE, LIST_TAIL -> TERMS;
            case OVER_SPECIALISED, EXTRA_BINDING -> CLASSIFY;
            case COMPOSITION_ORDER -> COMPOSE;
        };
    }

    /** The ids of the mistakes that this topic cures, with spaces between them. */
    public String cures() {
        return Arrays.stream(Mistake.values())
                .filter(mistake -> curing(mistake) == this)
                .map(Ids::of)
                .collect(Collectors.joining(" "));
    }
}
