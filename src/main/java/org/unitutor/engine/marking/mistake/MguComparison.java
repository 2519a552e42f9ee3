package org.unitutor.engine.marking.mistake;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.graph.Matching;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * Tells how a substitution stands to a problem, by comparing it with the mgu on the problem's variables. It unifies
 * when it is an instance of the mgu there, and it is most general when the mgu is an instance of it too.
 */
public record MguComparison(List<Var> variables, Substitution mgu) {
    /** An anonymous variable counts only if the answer binds it. */
    public static MguComparison of(Problem problem, Substitution mgu, List<Equation> bindings) {
        Set<Var> variables = new LinkedHashSet<>(problem.variables());
        for (Equation binding : bindings) {
            if (binding.left() instanceof Var variable && problem.has(variable)) {
                variables.add(variable);
            }
        }
        return new MguComparison(List.copyOf(variables), mgu);
    }

    /** What must be put for the mgu's free variables to get this substitution, if it is a unifier. */
    Optional<Substitution> commitments(Substitution candidate) {
        return Matching.match(mgu.images(variables), candidate.images(variables));
    }

    public boolean unifies(Substitution candidate) {
        return commitments(candidate).isPresent();
    }

    public boolean mostGeneral(Substitution candidate) {
        return Matching.variants(mgu.images(variables), candidate.images(variables));
    }

    /** The variables that the mgu leaves free. */
    public Set<Var> free() {
        return Terms.variables(mgu.images(variables));
    }

    /** The first thing that a unifier asks for without need: a value for a free variable, or that two be equal. */
    public Optional<Equation> needless(Substitution unifier) {
        return commitments(unifier).flatMap(commitments -> {
            Map<Term, Var> seen = new HashMap<>();
            for (Var variable : free()) {
                Term image = commitments.image(variable);
                Var twin = seen.putIfAbsent(image, variable);
                if (image instanceof App || twin != null) {
                    return Optional.of(twin == null ? new Equation(variable, image) : new Equation(twin, variable));
                }
            }
            return Optional.empty();
        });
    }
}
