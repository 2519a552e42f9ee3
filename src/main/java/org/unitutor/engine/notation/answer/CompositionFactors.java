package org.unitutor.engine.notation.answer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** Puts the factors of a composition together. */
final class CompositionFactors {
    private CompositionFactors() {}

    /** The first factor applies first. Factors that are not all substitutions cannot be composed, so their bindings are listed. */
    static Answer.Written compose(List<Answer.Written> factors, List<Message> notes) {
        List<Substitution> substitutions = substitutions(factors);
        if (substitutions.isEmpty()) {
            return new Answer.Written(
                    factors.stream().flatMap(part -> part.bindings().stream()).toList(), notes, List.of());
        }

        return new Answer.Written(Substitution.compose(substitutions).equations(), notes, substitutions);
    }

    private static List<Substitution> substitutions(List<Answer.Written> factors) {
        List<Substitution> all = factors.size() < 2
                ? List.of()
                : factors.stream().flatMap(part -> part.substitution().stream()).toList();
        return all.size() == factors.size() ? all : List.of();
    }

    /**
     * A variable of which one binding leaves no trace in the composition. In {@code {X ↦ a}{X ↦ b}} no X is left for the
     * second factor to replace, and in {@code {X ↦ Y}{Y ↦ X}} the first binding is undone.
     */
    static Optional<Var> vanishing(List<Answer.Written> factors, Substitution whole) {
        Map<Var, Term> replaced = new HashMap<>();
        for (Substitution factor : substitutions(factors)) {
            for (Var variable : factor.domain()) {
                Term image = factor.image(variable);
                boolean overruled = replaced.containsKey(variable)
                        && !image.equals(replaced.get(variable))
                        && !image.equals(whole.image(variable));
                if (overruled || !whole.domain().contains(variable)) {
                    return Optional.of(variable);
                }
            }
            replaced.putAll(factor.bindings());
            factor.range().forEach(replaced::remove);
        }
        return Optional.empty();
    }
}
