package org.unitutor.engine.method.rewriting;

import java.time.Duration;
import java.util.List;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.goal.FrozenVariables;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rewrite.RewriteSystem;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.search.CandidateUnifier;
import org.unitutor.engine.search.Equivalence;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Patterns;
import org.unitutor.engine.term.Term;

/** Terms are equal when they have the same normal form. That is all there is to it if the system is {@code trusted}. */
record EquivalenceModuloRules(Problem problem, RewriteSystem system, boolean trusted, Allowance allowance)
        implements Equivalence {
    private static final Budget MATCHING = new Budget(300, 1L << 20, Duration.ofDays(1));

    @Override
    public Term normal(Term term) {
        return system.normal(term);
    }

    /** Only a pattern with calls in it can change its shape. Matching that is a search of its own. */
    @Override
    public boolean covers(CandidateUnifier general, CandidateUnifier special) {
        allowance.spend(Lengths.sum(general.images(), Term::length) / 8);
        if (Patterns.match(general.images(), special.images()).isPresent()) {
            return true;
        }
        if (trusted && !system.hasDefined(general.images())) {
            return false;
        }
        NarrowingRules rules = new NarrowingRules(problem, system, allowance);
        Derivation<Goal, Site> search = Search.run(
                rules, Goal.of(FrozenVariables.matching(general.images(), special.images()), List.of()), MATCHING, 1);
        boolean found = search.nodes().stream()
                .anyMatch(node -> node.step().after().filter(rules::solved).isPresent());
        if (!found && (!trusted || search.stop() != Derivation.Stop.FINISHED)) {
            throw BudgetExceededException.BRANCH;
        }
        return found;
    }
}
