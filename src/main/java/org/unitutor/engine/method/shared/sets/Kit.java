package org.unitutor.engine.method.shared.sets;

import java.util.List;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.goal.Fresh;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.method.shared.goals.GoalRules;
import org.unitutor.engine.method.shared.goals.GoalTable;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.term.Term;

/**
 * The parts of a method, made for one problem and one allowance.
 *
 * @param numbered its trace gives the new variables a meaning, so a solution keeps their numbers
 */
public record Kit(
        GoalRules rules, Modulo modulo, List<GoalTable.Column> columns, boolean numbered, Allowance allowance) {
    GoalTable table() {
        return new GoalTable(rules, columns);
    }

    /** The solution that a solved goal stands for. Images that have no normal form stay as they are. */
    Candidate solution(Goal goal, Problem problem, Fresh fresh) {
        if (numbered) {
            return new Candidate(goal.images(), goal.sorts());
        }
        List<Term> images = allowance
                .within(
                        Long.MAX_VALUE,
                        () -> goal.images().stream().map(modulo::normal).toList())
                .orElse(goal.images());
        return new Candidate(images, goal.sorts(), goal.p()).renumbered(problem, fresh);
    }
}
