package org.unitutor.engine.marking.mistake;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.notation.answer.Answer;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * The next P and S as a student has typed them. The bindings are as written, so they need not be a substitution.
 *
 * @param anonymous the variables that need no binding
 */
public record WrittenState(List<Equation> p, Answer.Written s, Set<Var> anonymous) {
    public static WrittenState of(State state) {
        return new WrittenState(state.p(), Answer.Written.of(state.s().equations()), Set.of());
    }

    public boolean is(State state) {
        return s.is(state.s(), anonymous) && unordered(p).equals(unordered(state.p()));
    }

    public List<Equation> all() {
        return Stream.concat(p.stream(), s.bindings().stream()).toList();
    }

    /** Equations as a set, in which neither order, direction nor repeats count. */
    public static Set<Set<Term>> unordered(Collection<Equation> equations) {
        return equations.stream().map(WrittenState::unordered).collect(Collectors.toSet());
    }

    public static Set<Term> unordered(Equation equation) {
        return Set.copyOf(List.of(equation.left(), equation.right()));
    }
}
