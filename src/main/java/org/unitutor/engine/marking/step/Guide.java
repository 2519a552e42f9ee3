package org.unitutor.engine.marking.step;

import java.util.Optional;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Replacement;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;

/** How a method puts its states before a student, and words its hints. */
public interface Guide<S, F> {
    StepDomain<S, F> domain();

    /** The state, and what the student can pick in it. {@code last} is the step that led to it. */
    Progress.Desk desk(S state, Optional<Step<S, F>> last);

    /** The substitution that a step applies to the rest of its state, if it applies one. */
    default Optional<Replacement> replacement(Step<S, F> step) {
        return Optional.empty();
    }

    Trace table(Derivation<S, F> derivation);

    /** The solver's own next step, from an unsolved state. */
    default Step<S, F> next(S state) {
        return domain().rules().strategy(state).get(0).first(state).orElseThrow();
    }

    /** The solver's way from an unsolved state to the end. */
    default Derivation<S, F> rest(S state, Budget budget) {
        return domain().rules().solve(state, budget);
    }

    /** The first hint, which says only where to look. */
    Message look(Step<S, F> step);

    /** What the parts of the state are after a step. */
    Message becomes(S state);

    /** The text by which a move names the step's place. */
    String placeText(Step<S, F> step);

    /** The last hint, which gives the row away. */
    default Message outcome(Step<S, F> step) {
        return step.after().map(this::becomes).orElseGet(() -> Message.of("hint.fail", step.reason()));
    }

    /** The step as a student would ask for it. */
    default MoveText move(Step<S, F> step) {
        return MoveText.of(placeText(step), domain().label(step));
    }
}
