package org.unitutor.engine.method.robinson;

import java.util.List;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.rules.LectureAlgorithm;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.rules.SyntacticCalculus;
import org.unitutor.engine.rules.UnificationRule;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;

/**
 * Robinson's algorithm (A Machine-Oriented Logic Based on the Resolution Principle, 1965). It needs three of the six rules,
 * each on a pair s, t from the disagreement set.
 */
final class RobinsonRules extends SyntacticCalculus<RobinsonState> {
    RobinsonRules(Problem problem) {
        super(problem);
    }

    /** σ := σ{s ↦ t}. */
    @Override
    public Effect<RobinsonState> bind(RobinsonState state, Site at, UnificationRule.Bind pair) {
        Substitution binding = Substitution.of(pair.variable(), pair.term());
        return Effect.next(
                new RobinsonState(
                        state.terms().stream().map(new Replacer(binding::image)).toList(),
                        state.sigma().then(binding)),
                Message.of("action.extend", printer.binding(at.equation())),
                because("eliminate", at));
    }

    /** Finding the disagreement has taken the terms apart already. */
    @Override
    public Effect<RobinsonState> replace(RobinsonState state, Site at, List<Equation> equations, Message reason) {
        throw new IllegalStateException("None of Robinson's rules replaces a pair");
    }

    @Override
    public List<Rule<RobinsonState, Site>> rules() {
        return List.of(eliminate, conflict, check);
    }

    @Override
    public boolean solved(RobinsonState state) {
        return state.terms().size() == 1;
    }

    @Override
    public List<Move<RobinsonState, Site>> strategy(RobinsonState state) {
        Equation pair = Disagreement.first(state.terms()).least();
        return List.of(new Move<>(rule(LectureAlgorithm.ruleFor(pair)), Site.of(0, pair)));
    }

    /** The position, the disagreement set and the pair are each no longer than Tσ. */
    @Override
    public long length(Step<RobinsonState, Site> step) {
        return 3 * step.before().length()
                + step.after().map(RobinsonState::length).orElse(0L)
                + ROW_OVERHEAD;
    }
}
