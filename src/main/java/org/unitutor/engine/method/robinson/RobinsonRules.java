package org.unitutor.engine.method.robinson;

import java.util.List;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The rules, each on a pair s, t from the disagreement set. */
final class RobinsonRules implements Calculus<RobinsonState, Equation> {

    private static final int ROW_OVERHEAD = 200;

    private final Printer printer;
    private final Rule<RobinsonState, Equation> eliminate = new Rule<>("eliminate", this::eliminate);
    private final Rule<RobinsonState, Equation> conflict;
    private final Rule<RobinsonState, Equation> check;

    RobinsonRules(Printer printer) {
        this.printer = printer;
        conflict = new Rule<>("conflict", (stage, pair) -> Failures.conflictRule(pair, printer));
        check = new Rule<>("check", (stage, pair) -> Failures.checkRule(pair, printer));
    }

    /** σ := σ{s ↦ t}, if s is a variable that is not in t. */
    private Effect<RobinsonState> eliminate(RobinsonState stage, Equation pair) {
        if (!(pair.left() instanceof Var s)) {
            return Failures.refused("no-variable", pair, printer);
        }
        if (Terms.occurs(s, pair.right())) {
            return Failures.refused("occurs", pair, printer);
        }
        Substitution binding = Substitution.of(s, pair.right());
        Printer brief = printer.abridged();
        return Effect.next(
                new RobinsonState(
                        stage.terms().stream().map(new Replacer(binding::image)).toList(),
                        stage.sigma().then(binding)),
                Message.of("action.extend", printer.binding(pair)),
                Message.of("because.eliminate", brief.term(s), brief.term(pair.right())));
    }

    @Override
    public List<Rule<RobinsonState, Equation>> rules() {
        return List.of(eliminate, conflict, check);
    }

    @Override
    public boolean solved(RobinsonState stage) {
        return stage.terms().size() == 1;
    }

    @Override
    public List<Move<RobinsonState, Equation>> strategy(RobinsonState stage) {
        Equation pair = Disagreement.first(stage.terms()).least();
        return List.of(new Move<>(
                pair.left() instanceof App ? conflict : Decomposition.circular(pair) ? check : eliminate, pair));
    }

    /** The position, the disagreement set and the pair are each no longer than Tσ. */
    @Override
    public long length(Step<RobinsonState, Equation> step) {
        return 3 * step.before().length()
                + step.after().map(RobinsonState::length).orElse(0L)
                + ROW_OVERHEAD;
    }
}
