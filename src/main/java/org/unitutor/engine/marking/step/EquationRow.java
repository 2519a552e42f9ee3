package org.unitutor.engine.marking.step;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.rules.Choice;
import org.unitutor.engine.rules.State;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** What a student has typed as the outcome of a step. */
sealed interface EquationRow {
    /** The next P and S. The bindings are as written, so they need not be a substitution. The {@code anonymous} variables need none. */
    record Next(List<Equation> p, Answer.Written s, Set<Var> anonymous) implements EquationRow {
        boolean is(State state) {
            return s.is(state.s(), anonymous) && unordered(p).equals(unordered(state.p()));
        }

        List<Equation> all() {
            return Stream.concat(p.stream(), s.bindings().stream()).toList();
        }
    }

    record Failed(Answer.NoUnifier claim) implements EquationRow {}

    /** Equations as a set, in which neither order, direction nor repeats count. */
    static Set<Set<Term>> unordered(Collection<Equation> equations) {
        return equations.stream().map(EquationRow::unordered).collect(Collectors.toSet());
    }

    static Set<Term> unordered(Equation equation) {
        return Set.copyOf(List.of(equation.left(), equation.right()));
    }

    /** Whether this is what the step gives. */
    default boolean follows(Step<State, Choice> step) {
        if (this instanceof Failed failed) {
            return step.failure().isPresent()
                    && failed.claim.holdsFor(List.of(step.focus().equation()));
        }
        Next next = (Next) this;
        // Where direction is all that a step changes, it counts.
        Equation standing = step.before().p().get(step.focus().index());
        boolean turns =
                step.rule().equals("swap") || !standing.equals(step.focus().equation());
        boolean changed = !next.is(step.before())
                || (!next.p.equals(step.before().p()) && (!turns || next.p.contains(standing.flipped())));
        return changed && step.after().filter(next::is).isPresent();
    }
}
