package org.unitutor.engine.rules;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.SortConstraint;
import org.unitutor.engine.term.Var;

/** What a student can choose under the rules of a search, besides an equation and a rule. */
public interface StudentChoices {
    /** How many numbered alternatives this rule has. */
    default int alternatives(String rule, Goal goal) {
        return 0;
    }

    /** Whether the rule's first alternative is meant when a move names none. If not, the student is asked. */
    default boolean hasUsualAlternative(String rule) {
        return true;
    }

    /** Whether a rule may do something else with the equation when it is read from the right. */
    default boolean turns(Site at) {
        return at.atEquation()
                && at.left() instanceof Var
                && at.right() instanceof Var
                && !at.equation().trivial();
    }

    /** Whether some rule takes a position. */
    default boolean worksInsideTerms() {
        return false;
    }

    /** The site at each position where this rule's alternative is worth trying. */
    default Stream<Site> positions(String rule, Goal goal, Site at) {
        return Stream.of(at);
    }

    /** Whether a step applies some mgu, so that a row may have any renaming of the solver's. */
    default boolean anyMgu() {
        return false;
    }

    /** Whether P may hold a {@link SortConstraint}. */
    default boolean hasSortConstraints() {
        return false;
    }

    /** The sort that the context gives a variable. */
    default Optional<App> declaredSort(Var variable) {
        return Optional.empty();
    }

    /** Whether a bare "fail" is refused while the goal has a unifier. If not, it may stand for any short branch that fails. */
    default boolean failsOnlyWithoutUnifier() {
        return false;
    }

    /** What to check, when no step gives a typed row. */
    default Message noStep() {
        return Message.of("move.no-step");
    }

    /** Whether a constant in a typed row, which the problem lacks, may be meant as a new variable. */
    default boolean mayBeNewVariable(String name, Goal goal) {
        return false;
    }

    /** What there is to show of a goal besides P and S, by id. */
    default Map<String, Formula> extraParts(Goal goal) {
        return Map.of();
    }
}
