package org.unitutor.engine.method.robinson;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Effect;
import org.unitutor.engine.derivation.Move;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.step.CheckedMove;
import org.unitutor.engine.marking.step.StepDomain;
import org.unitutor.engine.marking.step.TypedMove;
import org.unitutor.engine.notation.Highlight;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.MoveReport;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Decomposition;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Var;

/** Lets a student derive. The position must be the leftmost; any two members of its disagreement set may be taken. */
record RobinsonReferee(Problem problem, RobinsonRules rules, RobinsonTable layout)
        implements StepDomain<RobinsonState, Equation> {

    /** How many positions, and how many members at each, are offered to pick from. */
    private static final int OFFERED = 6;

    @Override
    public CheckedMove<RobinsonState, Equation> check(TypedMove move, RobinsonState stage, boolean strict) {
        Optional<String> rule = move.rule(rules);
        Optional<Equation> named = move.equation(problem);
        if (named.isPresent() && !Disagreement.first(stage.terms()).has(named.get())) {
            boolean later =
                    Disagreement.leftmost(stage.terms(), 100).stream().anyMatch(other -> other.has(named.get()));
            return CheckedMove.refused(
                    MoveReport.Kind.NO_SUCH_EQUATION,
                    Message.of(
                            later ? "move.not-leftmost" : "move.no-disagreement",
                            problem.printer().abridged().equation(named.get())),
                    Optional.empty());
        }
        if (move.text().p() != null) {
            return new TypedStage(problem, rules, stage, named, rule).check(move, layout.packing(), strict);
        }
        Move<RobinsonState, Equation> chosen =
                new Move<>(rules.named(rule.orElseThrow()), Decomposition.asBinding(named.orElseThrow()));
        return chosen.rule().apply(stage, chosen.focus()) instanceof Effect.Refused<RobinsonState> refusal
                ? CheckedMove.inapplicable(
                        rule.get(),
                        refusal.condition(),
                        new BindingMistakes(problem).wrongRule(chosen.focus(), rule.get()))
                : CheckedMove.ok(chosen.first(stage).orElseThrow());
    }

    /** The choices are sorted by their text, so that their order does not tell which is leftmost. */
    @Override
    public Progress.Desk desk(RobinsonState stage, Optional<Step<RobinsonState, Equation>> last) {
        Printer printer = problem.printer();
        List<Progress.Option> choices = Disagreement.leftmost(stage.terms(), OFFERED).stream()
                .flatMap(set -> set.pairs(OFFERED)
                        .filter(pair -> pair.right() instanceof Var
                                ? pair.left() instanceof Var
                                : set.members().indexOf(pair.left())
                                        < set.members().indexOf(pair.right())))
                .distinct()
                .map(pair -> new Progress.Option(printer.equation(pair), false))
                .sorted(Comparator.comparing(option -> option.equation().plain()))
                .toList();
        Map<String, Formula> parts =
                Formula.named("p", layout.set(stage.terms(), Highlight.NONE), "s", printer.substitution(stage.sigma()));
        return new Progress.Desk(parts, List.of("p", "s"), List.of("p", "s"), choices);
    }

    @Override
    public Progress.Hint hint(RobinsonState stage) {
        Step<RobinsonState, Equation> step =
                rules.strategy(stage).get(0).first(stage).orElseThrow();
        Printer brief = problem.printer().abridged();
        Disagreement disagreement = Disagreement.first(stage.terms());
        return new Progress.Hint(
                List.of(
                        Message.of("hint.disagreement", disagreement.where(), brief.equation(step.focus())),
                        Message.of("hint.rule", step.rule(), step.reason()),
                        step.after()
                                .map(next -> Message.of(
                                        "hint.stage",
                                        new FormulaSet(next.terms().stream()
                                                .map(brief::term)
                                                .toList()),
                                        brief.substitution(next.sigma())))
                                .orElseGet(() -> Message.of("hint.fail", step.reason()))),
                MoveText.of(problem.printer().equation(step.focus()).plain(), step.rule()));
    }

    @Override
    public Trace table(Derivation<RobinsonState, Equation> derivation) {
        return layout.of(derivation);
    }

    @Override
    public long length(RobinsonState stage) {
        return stage.length();
    }
}
