package org.unitutor.engine.method.robinson;

import java.util.List;
import org.unitutor.engine.derivation.Calculus;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Rule;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.method.shared.syntactic.Failures;
import org.unitutor.engine.method.shared.syntactic.Parts;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/** The rules, each on a pair s, t from the disagreement set. */
final class RobinsonRules implements Calculus<Stage, Equation> {

    private static final int ROW_OVERHEAD = 200;

    private final Printer printer;
    private final Rule<Stage, Equation> eliminate = new Rule<>("eliminate", this::eliminate);
    private final Rule<Stage, Equation> conflict;
    private final Rule<Stage, Equation> check;

    RobinsonRules(Printer printer) {
        this.printer = printer;
        conflict = new Rule<>("conflict", (stage, pair) -> Failures.conflictRule(pair, printer));
        check = new Rule<>("check", (stage, pair) -> Failures.checkRule(pair, printer));
    }

    /** σ := σ{s ↦ t}, if s is a variable that is not in t. */
    private Effect<Stage> eliminate(Stage stage, Equation pair) {
        if (!(pair.left() instanceof Var s)) {
            return Failures.refused("no-variable", pair, printer);
        }
        if (Terms.occurs(s, pair.right())) {
            return Failures.refused("occurs", pair, printer);
        }
        Substitution binding = Substitution.of(s, pair.right());
        Printer brief = printer.abridged();
        return Effect.next(
                new Stage(
                        stage.terms().stream().map(new Replacer(binding::image)).toList(),
                        stage.sigma().then(binding)),
                Message.of("action.extend", printer.binding(pair)),
                Message.of("because.eliminate", brief.term(s), brief.term(pair.right())));
    }

    @Override
    public List<Rule<Stage, Equation>> rules() {
        return List.of(eliminate, conflict, check);
    }

    @Override
    public boolean solved(Stage stage) {
        return stage.terms().size() == 1;
    }

    @Override
    public List<Move<Stage, Equation>> strategy(Stage stage) {
        Equation pair = Disagreement.first(stage.terms()).least();
        return List.of(
                new Move<>(pair.left() instanceof App ? conflict : Parts.circular(pair) ? check : eliminate, pair));
    }

    /** The position, the disagreement set and the pair are each no longer than Tσ. */
    @Override
    public long length(Step<Stage, Equation> step) {
        return 3 * step.before().length() + step.after().map(Stage::length).orElse(0L) + ROW_OVERHEAD;
    }
}
