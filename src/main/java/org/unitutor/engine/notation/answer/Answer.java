package org.unitutor.engine.notation.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.sentence.FailureClaim;
import org.unitutor.engine.notation.sentence.Reason;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** One reading of a student's final answer. */
public sealed interface Answer {
    /** "There is no unifier". */
    record NoUnifier(List<Reason> reasons, List<Message> notes) implements Answer {
        static NoUnifier of(FailureClaim claim) {
            return new NoUnifier(claim.reasons(), claim.notes());
        }
    }

    /**
     * Bindings as they were written, so a left side may be no variable, or the same variable twice.
     *
     * @param notes the choices that this reading made
     * @param factors the substitutions that were composed to give the bindings, if any were
     */
    record Written(List<Equation> bindings, List<Message> notes, List<Substitution> factors) implements Answer {
        public static Written of(List<Equation> bindings) {
            return new Written(bindings, List.of(), List.of());
        }

        /** What a composition would have given with its factors the other way round. */
        public Optional<Substitution> otherOrder() {
            List<Substitution> reversed = new ArrayList<>(factors);
            Collections.reverse(reversed);
            return factors.isEmpty() ? Optional.empty() : Optional.of(Substitution.compose(reversed));
        }

        /** The bindings as a substitution, if their left sides are distinct variables. {@code X ↦ X} is ignored. */
        public Optional<Substitution> substitution() {
            Substitution usable = usable();
            long idle = bindings.stream()
                    .filter(b -> b.left() instanceof Var && b.trivial())
                    .count();
            return usable.domain().size() + idle == bindings.size() ? Optional.of(usable) : Optional.empty();
        }

        /** Whether these are just the bindings of a substitution, in which the {@code optional} variables may be left out. */
        public boolean is(Substitution expected, Set<Var> optional) {
            return substitution()
                    .filter(own -> own.equals(expected.restrict(variable ->
                            !optional.contains(variable) || own.domain().contains(variable))))
                    .isPresent();
        }

        /** The first binding of each variable. */
        public Substitution usable() {
            Map<Var, Term> images = new LinkedHashMap<>();
            for (Equation binding : bindings) {
                if (binding.left() instanceof Var variable && !binding.trivial()) {
                    images.putIfAbsent(variable, binding.right());
                }
            }
            return new Substitution(images);
        }
    }
}
