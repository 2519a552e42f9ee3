package org.unitutor.engine.method.lecture;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.graph.Obstacles;
import org.unitutor.engine.notation.Answer;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** What a student has typed as the outcome of a step. */
sealed interface Row {
    /** The next P and S. The bindings are as written, so they need not be a substitution. The {@code anonymous} variables need none. */
    record Next(List<Equation> p, Answer.Written s, Set<Var> anonymous) implements Row {
        boolean is(State state) {
            return s.substitution()
                            .filter(state.s().restrict(this::binds)::equals)
                            .isPresent()
                    && unordered(p).equals(unordered(state.p()));
        }

        /** Whether S has to have a binding for this variable, if the state has one. */
        private boolean binds(Var variable) {
            return !anonymous.contains(variable)
                    || s.bindings().stream().anyMatch(binding -> binding.left().equals(variable));
        }

        List<Equation> all() {
            return Stream.concat(p.stream(), s.bindings().stream()).toList();
        }
    }

    record Failed(List<Set<Obstacle>> reasons) implements Row {
        boolean reasonsHold(List<Equation> equations) {
            return reasons.stream().noneMatch(reason -> Collections.disjoint(reason, Obstacles.of(equations)));
        }
    }

    /** Equations as a set, in which neither order, direction nor repeats count. */
    static Set<Set<Term>> unordered(Collection<Equation> equations) {
        return equations.stream().map(Row::unordered).collect(Collectors.toSet());
    }

    static Set<Term> unordered(Equation equation) {
        return Set.copyOf(List.of(equation.left(), equation.right()));
    }

    /** Whether this is what the step gives. */
    default boolean follows(Step<State, Choice> step) {
        if (this instanceof Failed failed) {
            return step.failure().isPresent()
                    && failed.reasonsHold(List.of(step.focus().equation()));
        }
        Next next = (Next) this;
        // Direction is all that a swap changes, so there it counts.
        boolean turned = !step.rule().equals("swap")
                || (next.p.contains(step.focus().equation().flipped())
                        && !next.p.equals(step.before().p()));
        return turned && step.after().filter(next::is).isPresent();
    }
}
