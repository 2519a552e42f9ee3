package org.unitutor.engine.theory;

import java.util.Optional;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Branch;

/**
 * A theory's step on one equation.
 *
 * @param reason why these branches cover all unifiers, or why there are none
 * @param groundwork what is worked out before the branches, and has a row of its own
 * @param independent the branches bind all the equation's variables, and no one's bindings are an instance of another's
 */
public record TheoryStep(
        String rule, Message reason, Iterable<Branch> branches, Optional<Message> groundwork, boolean independent) {
    public static TheoryStep of(String rule, Message reason, Iterable<Branch> branches) {
        return new TheoryStep(rule, reason, branches, Optional.empty(), false);
    }
}
