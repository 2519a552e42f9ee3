package org.unitutor.engine.task;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Lane;
import org.unitutor.engine.derivation.Lazy;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.marking.set.SetChecker;
import org.unitutor.engine.marking.step.Replay;
import org.unitutor.engine.marking.step.goal.GoalGuide;
import org.unitutor.engine.marking.step.goal.GoalSteps;
import org.unitutor.engine.notation.Declared;
import org.unitutor.engine.notation.Keyword;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.notation.ProblemReader;
import org.unitutor.engine.notation.ProblemText;
import org.unitutor.engine.notation.Unreadable;
import org.unitutor.engine.notation.answer.SetAnswer;
import org.unitutor.engine.notation.answer.SetReader;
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
import org.unitutor.engine.search.MinimalSolutions;
import org.unitutor.engine.search.SearchSetup;
import org.unitutor.engine.search.SearchTree;
import org.unitutor.engine.search.SetSearch;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Term;

/**
 * One problem under a method whose answer is a set of unifiers.
 *
 * @param setups makes the method's parts anew for each piece of work
 * @param playable the rules that a student derives with
 */
public record SetTask(
        Reading reading,
        Problem problem,
        Limits limits,
        Function<Allowance, SearchSetup> setups,
        List<String> playable,
        Aids aids)
        implements Task {
    /**
     * Reads a problem whose context may have these lines.
     *
     * @throws Unreadable also if a term is too large to search with
     */
    public static Declared read(ProblemText text, Set<Keyword> lines, Limits limits) {
        return bounded(ProblemReader.read(text, lines, limits.text()));
    }

    public static Declared bounded(Declared declared) {
        List<Term> sides = Equation.sides(declared.problem().equations());
        for (int i = 0; i < sides.size(); i++) {
            if (!Normaliser.fits(sides.get(i))) {
                throw declared.places().of(i, sides.get(i)).fault("too-large-to-search");
            }
        }
        if (!declared.context().mentioned().stream().allMatch(Normaliser::fits)) {
            throw Unreadable.of("context", "too-large-to-search");
        }
        return declared;
    }

    @Override
    public Result solve(boolean traced, int wanted) {
        return limits.spending(Lane.Work.SOLVING, allowance -> solve(setups.apply(allowance), traced, wanted));
    }

    public Result solve(SearchSetup setup, boolean traced, int wanted) {
        Budget trace = traced ? limits.trace() : new Budget(0, 0, Duration.ZERO);
        SetSearch search = SetSearch.run(setup, problem, problem.equations(), wanted, trace, limits.solutionLength());
        SearchTree tree = search.tree();
        List<MinimalSolutions.KeptSolution> found = search.solutions();
        return new Result(
                reading,
                Lazy.list(
                        found.size(),
                        i -> found.get(i)
                                .candidate()
                                .shown(problem, tree.row(found.get(i).step()))),
                search.shortfall(),
                search.failure(),
                traced ? tree.trace(setup.table()).with(aids) : Trace.none());
    }

    @Override
    public Judgement check(String answer, Marking marking) {
        List<SetAnswer> readings = SetReader.read("answer", answer, problem, marking.slash());
        return limits.spending(
                Lane.Work.CHECKING,
                allowance ->
                        new SetChecker(setups.apply(allowance), problem, marking).check(readings, reading.notes()));
    }

    @Override
    public Progress derive(Replay.Player player) {
        if (!reading.derivable()) {
            throw Unreadable.of("context", "only-commutative");
        }
        return limits.settling("problem", allowance -> derive(setups.apply(allowance), player));
    }

    @Override
    public List<Map<String, Formula>> readMoves(List<MoveText> moves) {
        return limits.settling(
                "problem", allowance -> new GoalSteps(setups.apply(allowance).rules()).parts(moves));
    }

    private Progress derive(SearchSetup setup, Replay.Player player) {
        Goal start = setup.rules().start(problem.equations());
        GoalGuide guide = new GoalGuide(
                setup.rules(), setup.table(), playable, limits.trace().time());
        return new Replay<>(guide, start, limits.trace())
                .playedBy(player, problem)
                .progress(reading, branch -> {
                    List<Solution> own = branch.end().filter(setup.rules()::solved).stream()
                            .map(goal ->
                                    setup.solution(goal, problem, start.fresh()).shown(problem, 0))
                            .toList();
                    boolean unsolvable = own.isEmpty() && setup.equivalence().trusted() && guide.hopeless(start);
                    Optional<Failure> failure =
                            branch.failures().stream().filter(any -> unsolvable).findFirst();
                    return new Result(
                            reading,
                            own,
                            failure.isPresent() ? Optional.empty() : Optional.of(Result.Shortfall.CHOSEN),
                            failure,
                            setup.table().within(limits.trace(), branch).with(aids));
                })
                .settled();
    }
}
