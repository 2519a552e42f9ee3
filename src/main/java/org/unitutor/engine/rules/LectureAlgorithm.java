package org.unitutor.engine.rules;

import static org.unitutor.engine.rules.UnificationRule.CHECK;
import static org.unitutor.engine.rules.UnificationRule.CONFLICT;
import static org.unitutor.engine.rules.UnificationRule.DECOMPOSE;
import static org.unitutor.engine.rules.UnificationRule.DELETE;
import static org.unitutor.engine.rules.UnificationRule.ELIMINATE;
import static org.unitutor.engine.rules.UnificationRule.SWAP;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unitutor.engine.rules.UnificationRule.Bind;
import org.unitutor.engine.rules.UnificationRule.Conclusion;
import org.unitutor.engine.rules.UnificationRule.Replace;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * The lecture's loop: take the first equation of P, and apply the {@link UnificationRule} for its shape, until P is empty
 * or a rule fails.
 *
 * <p>The loop ends. ELIMINATE leaves fewer variables in P, DELETE and DECOMPOSE leave fewer symbols, and a SWAP is
 * followed by ELIMINATE or CHECK. No rule changes the unifiers of P and S together, so the last S is a most general one.
 */
public final class LectureAlgorithm {
    private LectureAlgorithm() {}

    /** A most general unifier, or nothing if there is no unifier. The observer sees each row of the trace table. */
    public static Optional<Substitution> unify(State start, RowObserver observer) {
        State state = start;
        while (!state.p().isEmpty()) {
            Equation first = state.p().get(0);
            UnificationRule rule = ruleFor(first);
            Conclusion conclusion = rule.apply(first.left(), first.right());
            Optional<State> next = state.after(0, conclusion);
            observer.row(state, rule, conclusion, next);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            state = next.get();
        }
        return Optional.of(state.s());
    }

    /** The rule for an equation. Equal compound terms could be deleted at once, but the lecture takes them apart. */
    public static UnificationRule ruleFor(Equation equation) {
        if (equation.left() instanceof Var x) {
            if (x.equals(equation.right())) {
                return DELETE;
            }
            return Terms.occurs(x, equation.right()) ? CHECK : ELIMINATE;
        }
        if (!(equation.right() instanceof App right)) {
            return SWAP;
        }
        if (!right.sameHead((App) equation.left())) {
            return CONFLICT;
        }
        return right.arity() == 0 ? DELETE : DECOMPOSE;
    }

    /** The equations P that are left to solve, and the substitution S found so far. */
    public record State(List<Equation> p, Substitution s) {
        /** The state after a rule has drawn this conclusion from the equation at this index. A failure has none. */
        public Optional<State> after(int index, Conclusion conclusion) {
            if (conclusion instanceof Replace replace) {
                List<Equation> next = new ArrayList<>(replace.equations());
                next.addAll(rest(index));
                return Optional.of(new State(next, s));
            }
            if (conclusion instanceof Bind bind) {
                Substitution sigma = Substitution.of(bind.variable(), bind.term());
                return Optional.of(new State(sigma.apply(rest(index)), s.then(sigma)));
            }
            return Optional.empty();
        }

        /** P′: the problem without the equation at this index. */
        public List<Equation> rest(int index) {
            List<Equation> rest = new ArrayList<>(p);
            rest.remove(index);
            return rest;
        }

        /** P and S together, which have the same unifiers as the problem. */
        public List<Equation> all() {
            return Stream.concat(p.stream(), s.equations().stream()).toList();
        }

        /** About how many characters it takes to write out. */
        public long length() {
            return Lengths.add(Lengths.sum(p, Equation::length), s.length());
        }
    }

    /** Watches the loop, to draw up a trace table. */
    @FunctionalInterface
    public interface RowObserver {
        void row(State before, UnificationRule rule, Conclusion conclusion, Optional<State> after);
    }
}
