package org.unitutor.engine.marking.step;

import java.util.Optional;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;

/** What a method must say about its states for a student to derive with it. */
public interface StepDomain<S, F> {

    /**
     * Judges a move from an unsolved state.
     *
     * @throws Unreadable if the move cannot be read
     */
    CheckedMove<S, F> check(TypedMove move, S state, boolean strict);

    /** How the state is put before the student. {@code last} is the step that led to it. */
    Progress.Desk desk(S state, Optional<Step<S, F>> last);

    /** The solver's own next step, from an unsolved state. */
    Progress.Hint hint(S state);

    /** The solver's way from an unsolved state to the end, where that is not simply its whole search. */
    default Optional<Derivation<S, F>> rest(S state) {
        return Optional.empty();
    }

    Trace table(Derivation<S, F> derivation);

    /** About how many characters the state takes to show. */
    long length(S state);
}
