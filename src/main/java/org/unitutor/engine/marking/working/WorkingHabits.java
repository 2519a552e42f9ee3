package org.unitutor.engine.marking.working;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unitutor.engine.marking.working.LineReadings.BindingPlace;
import org.unitutor.engine.marking.working.LineReadings.Habits;
import org.unitutor.engine.notation.working.WorkingState;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Var;

/** Looks over a whole pasted derivation for the way in which its writer gives S. */
final class WorkingHabits {

    /** With fewer lines that each bind new variables alone, the earlier bindings may just have been forgotten. */
    private static final int LINES_FOR_A_HABIT = 3;

    /** The variables that each state's S binds, if it has an S that can be read. */
    private final List<Optional<Set<Var>>> bound;

    private final boolean stepBindings;
    private final boolean endsEmpty;

    WorkingHabits(List<WorkingState> states, StateTexts texts) {
        bound = states.stream()
                .map(state -> state.s()
                        .map(s -> texts.substitutions(s.text()))
                        .filter(readings -> !readings.isEmpty())
                        .map(readings -> readings.stream()
                                .flatMap(s -> s.domain().stream())
                                .collect(Collectors.toSet())))
                .toList();
        List<Set<Var>> besideP = IntStream.range(0, states.size())
                .filter(i -> states.get(i).p().isPresent())
                .mapToObj(i -> states.get(i).s().stream()
                        .flatMap(s -> texts.substitutions(s.text()).stream())
                        .findFirst())
                .flatMap(Optional::stream)
                .map(Substitution::domain)
                .filter(domain -> !domain.isEmpty())
                .toList();
        List<Var> all = besideP.stream().flatMap(Set::stream).toList();
        stepBindings = Set.copyOf(all).size() == all.size()
                && besideP.size() > 1
                && (besideP.size() >= LINES_FOR_A_HABIT || states.stream().anyMatch(WorkingState::bindingsOnly));
        endsEmpty = states.stream()
                .flatMap(state -> state.p().stream())
                .reduce((earlier, later) -> later)
                .flatMap(p -> texts.equations(p.text()))
                .filter(List::isEmpty)
                .isPresent();
    }

    /** Whether the last P is empty, as it never is where solved equations stay in the set. */
    boolean endsEmpty() {
        return endsEmpty;
    }

    Habits at(int state, Set<BindingPlace> used, boolean trusted) {
        Optional<Set<Var>> later = bound.subList(state + 1, bound.size()).stream()
                .flatMap(Optional::stream)
                .findFirst();
        return new Habits(used, stepBindings, later, trusted);
    }
}
