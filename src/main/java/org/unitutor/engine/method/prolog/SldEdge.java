package org.unitutor.engine.method.prolog;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Message;

/**
 * One way to go on from a list of goals.
 *
 * @param next the goals that it leads to, unless it {@code fails}
 * @param cut how many choices it leaves standing
 * @param length about how many characters its action takes
 */
record SldEdge(
        String rule,
        Message action,
        PrologUnifier.@Nullable Unified unification,
        boolean fails,
        @Nullable GoalList next,
        int cut,
        long length) {
    static final int NO_CUT = Integer.MAX_VALUE;

    static SldEdge to(String rule, Message action, @Nullable GoalList next) {
        return new SldEdge(rule, action, null, false, next, NO_CUT, 0);
    }

    static SldEdge failing(String rule, Message action) {
        return to(rule, action, null).onlyIf(false);
    }

    SldEdge onlyIf(boolean holds) {
        return new SldEdge(rule, action, unification, !holds, next, cut, length);
    }

    /** This edge, which holds if the unification does. */
    SldEdge unifying(PrologUnifier.Unified outcome, long shown) {
        return new SldEdge(rule, action, outcome, outcome.failure().isPresent(), next, cut, shown);
    }

    SldEdge cutting(int barrier) {
        return new SldEdge(rule, action, unification, fails, next, barrier, length);
    }

    /** The unifier that it applies. {@code \=} holds only where there is none. */
    Optional<PrologUnifier.Unified> binding() {
        return Optional.ofNullable(unification)
                .filter(outcome -> !fails && outcome.failure().isEmpty());
    }
}
