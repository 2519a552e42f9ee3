package org.unitutor.engine.method.rational;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.graph.RationalUnifier;
import org.unitutor.engine.graph.Unification;
import org.unitutor.engine.graph.Unifier;
import org.unitutor.engine.marking.mistake.BindingMistakes;
import org.unitutor.engine.marking.mistake.MistakeDetector;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.marking.step.equation.EquationGuide;
import org.unitutor.engine.marking.step.equation.EquationSteps;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Aids;
import org.unitutor.engine.report.Judgement;
import org.unitutor.engine.report.Limits;
import org.unitutor.engine.report.Marking;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Reading;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Failures;
import org.unitutor.engine.rules.LectureAlgorithm.State;
import org.unitutor.engine.rules.RationalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.task.FirstOrderResults;
import org.unitutor.engine.task.Task;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Var;
import org.unitutor.engine.trace.EquationColumns;

/** One problem over infinite trees. */
record RationalTask(Problem problem, Limits limits) implements Task {
    /** Here a binding may be circular, and is not applied to the rest. */
    private static final Set<MistakeDetector> MISTAKES = Set.of(
            MistakeDetector.MALFORMED_BINDING,
            MistakeDetector.REVERSED_BINDING,
            MistakeDetector.DROPPED_EQUATION,
            MistakeDetector.MISREAD_TERMS,
            MistakeDetector.EXTRA_BINDING,
            MistakeDetector.IGNORED_CONFLICT);

    @Override
    public Reading reading() {
        return FirstOrderResults.reading(RationalMethod.ID, problem);
    }

    /** The solution is read off the trace's last S. Where there is none, it comes from the graph. */
    @Override
    public Result solve(boolean traced, int wanted) {
        RationalRules rules = new RationalRules(problem);
        Budget budget = traced || BindingMistakes.small(problem.equations())
                ? limits.trace()
                : new Budget(0, 0, limits.trace().time());
        return result(rules, rules.solve(rules.start(), budget), traced);
    }

    @Override
    public Progress derive(Replay.Player player) {
        RationalRules rules = new RationalRules(problem);
        EquationGuide guide =
                new EquationGuide(new EquationSteps(rules, MISTAKES), new EquationColumns(rules).lectureTable()::of);
        return new Replay<>(guide, rules.start(), limits.trace())
                .playedBy(player, problem)
                .progress(reading(), derivation -> result(rules, derivation, true));
    }

    @Override
    public List<Map<String, Formula>> readMoves(List<MoveText> moves) {
        return new EquationSteps(new RationalRules(problem), MISTAKES).parts(moves);
    }

    private Result result(RationalRules rules, Derivation<State, Site> derivation, boolean traced) {
        Trace trace = traced ? new EquationColumns(rules).lectureTable().of(derivation) : Trace.none();
        RationalPictures pictures = new RationalPictures(problem.printer());
        Aids aids = traced
                ? Aids.NONE.drawing(row -> derivation
                        .pictured(row)
                        .or(derivation::last)
                        .map(pictures::of)
                        .orElse(List.of()))
                : Aids.NONE;

        List<Equation> equations = derivation.end().map(this::oldestFirst).orElse(problem.equations());
        RationalUnifier unifier = RationalUnifier.of(equations);
        Optional<Failure> failure = derivation.failures().stream()
                .findFirst()
                .or(() -> unifier.conflict().flatMap(met -> Failures.of(met, problem.printer())));
        if (failure.isPresent() || unifier.infinite().isEmpty()) {
            List<Solution> finite = failure.isPresent()
                    ? List.of()
                    : List.of(FirstOrderResults.solution((Unifier) Unification.of(equations), problem, limits));
            return new Result(reading(), finite, Optional.empty(), failure, trace.with(aids));
        }
        Substitution expanded = unifier.bindings(problem.variables()::contains, true);
        Substitution cyclic = expanded.length() <= limits.solutionLength()
                ? expanded
                : unifier.bindings(problem.variables()::contains, false);
        return new Result(
                reading(),
                List.of(new Solution(FirstOrderResults.shortForm(cyclic, problem, limits), Solution.Form.CYCLIC)),
                Optional.empty(),
                Optional.empty(),
                trace.with(aids.showing(() -> pictures.of(cyclic, unifier.infinite()))));
    }

    /** Values go before the bindings between variables, so that a cycle keeps the name that it has in S. */
    private List<Equation> oldestFirst(State end) {
        List<Equation> bindings = new ArrayList<>(end.s().equations());
        Collections.reverse(bindings);
        bindings.sort(Comparator.comparing(binding -> binding.right() instanceof Var));
        return bindings;
    }

    @Override
    public Judgement check(String answer, Marking marking) {
        return new RationalChecker(problem, marking).check(answer);
    }
}
