package org.unitutor.engine.method.prolog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.term.Term;

/**
 * The goals that are left to prove, as a list whose tails are shared between branches.
 *
 * @param barrier how many choices a cut in this goal leaves standing
 * @param refutes the goal is a negation whose own goal has just been proved
 */
record GoalList(
        Term first, int barrier, boolean refutes, @Nullable GoalList rest) {
    /** These goals, in front of the rest. Null stands for no goals. */
    static @Nullable GoalList of(List<Term> goals, int barrier, @Nullable GoalList rest) {
        GoalList all = rest;
        for (int i = goals.size() - 1; i >= 0; i--) {
            all = new GoalList(goals.get(i), barrier, false, all);
        }
        return all;
    }
}
