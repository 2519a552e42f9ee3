package org.unitutor.engine.marking.working;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.WrittenState;
import org.unitutor.engine.rules.LectureAlgorithm;
import org.unitutor.engine.rules.UnificationRule;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** Finds the bindings in a set of equations, for a student who keeps them there or does not write them at all. */
final class SolvedEquations {

    private SolvedEquations() {}

    /** The equation read as a binding, from the left and then from the right. */
    static Stream<Equation> bindings(List<Equation> set) {
        return Stream.concat(set.stream(), set.stream().map(Equation::flipped))
                .filter(equation -> equation.left() instanceof Var && !equation.trivial());
    }

    /** Whether the binding's variable occurs nowhere else in the set. */
    static boolean solved(Equation binding, List<Equation> set) {
        return binding.left() instanceof Var x
                && !Terms.occurs(x, binding.right())
                && without(set, List.of(binding)).stream()
                        .flatMap(other -> other.terms().stream())
                        .noneMatch(term -> Terms.occurs(x, term));
    }

    static boolean solvedForm(List<Equation> set) {
        return set.stream().allMatch(equation -> solved(equation, set));
    }

    /** The set without these equations, whichever way round they stand. */
    static List<Equation> without(List<Equation> set, List<Equation> some) {
        Set<Set<Term>> gone = WrittenState.unordered(some);
        return set.stream()
                .filter(equation -> !gone.contains(WrittenState.unordered(equation)))
                .toList();
    }

    /** The equation of the set that stands for each of the known bindings, if one does. An unchanged one comes first. */
    static List<Equation> standingFor(Substitution known, List<Equation> set) {
        List<Equation> found = new ArrayList<>();
        for (Equation binding : known.equations()) {
            bindings(without(set, found))
                    .filter(equation -> equation.left().equals(binding.left()))
                    .min(Comparator.comparing(equation -> !equation.equals(binding)))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** What eliminating just these variables from the set gives, after decomposing as far as is needed. */
    static Substitution eliminating(Set<Var> variables, List<Equation> set) {
        LectureAlgorithm.State state = new LectureAlgorithm.State(set, Substitution.EMPTY);
        while (!state.p().isEmpty() && BindingMistakes.small(state.length())) {
            Equation first = state.p().get(0);
            Optional<Equation> binding = bindings(List.of(first))
                    .filter(each -> variables.contains(each.left()) && !Terms.occurs((Var) each.left(), each.right()))
                    .findFirst();
            UnificationRule.Conclusion conclusion = binding.isPresent()
                    ? UnificationRule.ELIMINATE.apply(
                            binding.get().left(), binding.get().right())
                    : UnificationRule.DECOMPOSE.apply(first.left(), first.right());
            state = state.after(0, conclusion).orElse(new LectureAlgorithm.State(state.rest(0), state.s()));
        }
        return state.s();
    }
}
