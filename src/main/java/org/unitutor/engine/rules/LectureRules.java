package org.unitutor.engine.rules;

import java.util.Optional;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.derivation.StepLog;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Ids;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.UnificationRule.Conclusion;

/** The rules as the lecture has them. Its solver is {@link LectureAlgorithm}, whose rows are written down here. */
public final class LectureRules extends EquationRules {
    public LectureRules(Problem problem) {
        super(problem);
    }

    @Override
    public Derivation<State, Site> solve(State start, Budget budget) {
        StepLog<State, Site> log = new StepLog<>(this, start, budget);
        try {
            LectureAlgorithm.unify(start, (before, rule, conclusion, after) -> {
                if (!log.mayGoOn() || !log.append(step(before, rule, conclusion, after))) {
                    throw BudgetExceededException.BRANCH;
                }
            });
        } catch (BudgetExceededException full) {
            // The log knows which part of the budget has run out.
        }
        return log.derivation();
    }

    private Step<State, Site> step(State before, UnificationRule rule, Conclusion conclusion, Optional<State> after) {
        Site at = Site.of(0, before.p().get(0));
        Move<State, Site> move = new Move<>(rule(rule), at);
        return after.isPresent()
                ? new Step<>(before, move, action(conclusion), because(Ids.of(rule), at), after, Optional.empty())
                : move.first(before).orElseThrow();
    }
}
