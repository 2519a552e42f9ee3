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
record Edge(
        String rule,
        Message action,
        Unifying.@Nullable Outcome unification,
        boolean fails,
        @Nullable Goals next,
        int cut,
        long length) {
    static final int NO_CUT = Integer.MAX_VALUE;

    static Edge to(String rule, Message action, @Nullable Goals next) {
        return new Edge(rule, action, null, false, next, NO_CUT, 0);
    }

    static Edge failing(String rule, Message action) {
        return to(rule, action, null).onlyIf(false);
    }

    Edge onlyIf(boolean holds) {
        return new Edge(rule, action, unification, !holds, next, cut, length);
    }

    /** This edge, which holds if the unification does. */
    Edge unifying(Unifying.Outcome outcome, long shown) {
        return new Edge(rule, action, outcome, outcome.failure().isPresent(), next, cut, shown);
    }

    Edge cutting(int barrier) {
        return new Edge(rule, action, unification, fails, next, barrier, length);
    }

    /** The unifier that it applies. {@code \=} holds only where there is none. */
    Optional<Unifying.Outcome> binding() {
        return Optional.ofNullable(unification)
                .filter(outcome -> !fails && outcome.failure().isEmpty());
    }
}
