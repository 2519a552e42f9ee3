package org.unitutor.engine.marking.step;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.report.Diagnosis;
import org.unitutor.engine.report.MoveText;

/**
 * What a method supplies so that {@link StepChecker} can judge its moves.
 *
 * <p>Neither type need be about equations. A state may hold all the earlier clauses of a proof or the open leaves of a
 * tree, and a place may then be two of those clauses, or one leaf.
 *
 * @param <S> the state
 * @param <F> a place in the state at which a rule can be applied
 */
public interface StepDomain<S, F> {
    Calculus<S, F> rules();

    /**
     * Reads a move, and finds the place that it names.
     *
     * @throws Unreadable if the move cannot be read
     */
    Attempt<S, F> read(TypedMove move, S state);

    /**
     * Reads a move by itself, with no state and no check, and gives its parts as they were read.
     *
     * @throws Unreadable if the move could be read in no state
     */
    Map<String, Formula> parts(TypedMove move);

    /** Reads each move by itself. A fault has the index of its move. */
    default List<Map<String, Formula>> parts(List<MoveText> moves) {
        return IntStream.range(0, moves.size())
                .mapToObj(i -> TypedMove.at(i, moves.get(i), move -> parts(move.whole())))
                .toList();
    }

    /** Every place at which a student may work next. */
    List<F> places(S state);

    /** Every legal step at a place, which is more than the solver ever takes. */
    Stream<Step<S, F>> stepsAt(S state, F place);

    /** What the rule may mean at the place, the usual meaning first. There is at least one move, though it may be refused. */
    List<Move<S, F>> moves(S state, F place, NamedRule<F> rule);

    /**
     * The step to take when the rule gives all of these, and no row is typed.
     *
     * @throws Unreadable if the student must say which
     */
    default Step<S, F> choose(List<Step<S, F>> steps, String field) {
        return steps.get(0);
    }

    /** The typical mistake behind picking a rule that does not apply at the place. */
    default Optional<Diagnosis> misapplied(S state, F place, String rule) {
        return Optional.empty();
    }

    /** What a student calls the step's move. */
    default String label(Step<S, F> step) {
        return step.rule();
    }

    /** Whether people take this step in their heads. Within a shortcut it is tried only if the move names its rule. */
    default boolean silent(Step<S, F> step) {
        return false;
    }

    /** What two states have in common when a shortcut need visit only one of them. */
    default Object key(S state) {
        return requireNonNull(state);
    }

    /** About how many characters the state takes to show. */
    long length(S state);

    RowPolicy policy();
}
