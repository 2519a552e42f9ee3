package org.unitutor.engine.search;

import java.util.List;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.goal.FreshVariables;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.trace.Column;
import org.unitutor.engine.trace.TraceTable;

/**
 * The parts of a method, made for one problem and one allowance.
 *
 * @param numbered its trace gives the new variables a meaning, so a solution keeps their numbers
 */
public record SearchSetup(
        GoalRules rules,
        Equivalence equivalence,
        List<Column<Goal, Site>> columns,
        boolean numbered,
        Allowance allowance) {
    public TraceTable<Goal, Site> table() {
        return new TraceTable<>(rules, columns);
    }

    /** The solution that a solved goal stands for. Images that have no normal form stay as they are. */
    public CandidateUnifier solution(Goal goal, Problem problem, FreshVariables fresh) {
        if (numbered) {
            return new CandidateUnifier(goal.images(), goal.typings());
        }
        List<Term> images = allowance
                .within(
                        Long.MAX_VALUE,
                        () -> goal.images().stream().map(equivalence::normal).toList())
                .orElse(goal.images());
        return new CandidateUnifier(images, goal.typings(), goal.p()).renumbered(problem, fresh);
    }
}
