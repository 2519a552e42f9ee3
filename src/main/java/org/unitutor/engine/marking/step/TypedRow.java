package org.unitutor.engine.marking.step;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Diagnosis;

/** One reading of what a student has typed as the outcome of a step. Its method decides what counts as the same state. */
public interface TypedRow<S, F> {
    /** Whether this is what the step gives. */
    boolean follows(Step<S, F> step);

    /** Whether this is what several steps give, of which this is the last. */
    default boolean endsWith(Step<S, F> step) {
        return follows(step);
    }

    /** False if no steps that include this one can give the row. */
    default boolean mayPassThrough(Step<S, F> step) {
        return true;
    }

    /** The names of the steps that the row takes at once. */
    default String names(List<Step<S, F>> path) {
        return path.stream().map(Step::rule).collect(Collectors.joining(", "));
    }

    /** Whether it only repeats the last row. */
    default boolean unchanged() {
        return false;
    }

    /** Whether it says that the derivation fails. */
    default boolean fails() {
        return false;
    }

    /** The state to take steps from, if comparing them with the row needs more than the state itself holds. */
    default S start(S state) {
        return state;
    }

    /** Those of the places that are worth trying when the move names none, the likeliest first. */
    default List<F> likeliest(List<F> places) {
        return places;
    }

    /**
     * Called when these steps are about to be accepted for the row.
     *
     * @throws Unreadable if other steps give the row too, and the student must say which are meant
     */
    default void confirm(List<Step<S, F>> path) {}

    /** The state to go on from, when the rules give this one. It keeps the student's own order and names. */
    default S adopt(S given) {
        return given;
    }

    /** The typical mistake that explains a wrong row, which was worked at one of these places. */
    Optional<Diagnosis> mistake(List<F> places, Optional<String> rule);

    /**
     * Why the row is wrong, for when no typical mistake explains it.
     *
     * @throws Unreadable if the row may have been misread
     */
    Message objection();

    /** The set of equations or terms, by the letter that the method has for it. */
    default String setName() {
        return "P";
    }
}
