package org.unitutor.engine.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Failure;
import org.unitutor.engine.derivation.Frontier;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.notation.Problem;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.trace.TraceTable;

/** Searches for a minimal complete set. It goes on when the trace is full, and then keeps only its solutions. */
public final class SetSearch {
    /** The most characters' worth of terms that the open branches may hold, and the same for the solutions. */
    private static final long MOST_HELD = 4_000_000;

    /** How many times the longest solved form a set may take to print. */
    private static final int SET_LENGTH = 8;

    /** With enough solutions in hand, a few more steps may still finish the tree, or find more general ones. */
    private static final int STEPS_OF_GRACE = 2_000;

    private static final int SOLUTIONS_OF_GRACE = 20;

    private final SearchSetup setup;
    private final Problem problem;
    private final Goal start;
    private final int wanted;

    /** One solution may always be as long as the problem. */
    private final long solutionLength;

    private final MinimalSolutions solutions;
    private final List<Derivation.Node<Goal, Site>> nodes = new ArrayList<>();
    private final BitSet solved = new BitSet();
    private final Map<String, Failure> failures = new LinkedHashMap<>();
    private Optional<Result.Shortfall> stop = Optional.empty();
    private int steps;
    private int failed;
    private int judged = -1;
    private boolean independent;

    /** A solution binds nothing, so every other is an instance of it. */
    private boolean everything;

    /** A solution was left out, because it is too long to print. */
    private boolean tooLong;

    private SetSearch(SearchSetup setup, Problem problem, Goal start, int wanted, long solutionLength) {
        this.setup = setup;
        this.problem = problem;
        this.start = start;
        this.wanted = wanted;
        this.solutionLength = Math.max(solutionLength, start.length());
        solutions = new MinimalSolutions(setup, problem);
    }

    /** Takes down as many steps as {@code trace} allows. */
    public static SetSearch run(
            SearchSetup setup,
            Problem problem,
            List<Equation> equations,
            int wanted,
            Budget trace,
            long solutionLength) {
        SetSearch search = new SetSearch(setup, problem, setup.rules().start(equations), wanted, solutionLength);
        try {
            search.stop = search.grow(trace, SET_LENGTH * solutionLength);
        } catch (BudgetExceededException exceeded) {
            search.stop = Optional.of(exceeded.total() ? Result.Shortfall.TIME : Result.Shortfall.BRANCH);
        }
        return search;
    }

    public static SetSearch untraced(SearchSetup setup, Problem problem, List<Equation> equations, int wanted) {
        return run(setup, problem, equations, wanted, new Budget(0, 0, Duration.ZERO), MOST_HELD);
    }

    private Optional<Result.Shortfall> grow(Budget trace, long printable) {
        Frontier<Goal, Site> frontier = new Frontier<>(setup.rules(), start);
        if (setup.rules().solved(start)) {
            solutions.add(setup.solution(start, problem, start.fresh()), 0, -1);
            everything = true;
        }
        TraceTable<Goal, Site> table = setup.table();
        long characters = trace.length();
        int grace = STEPS_OF_GRACE;
        while (!everything && frontier.open()) {
            if (solutions.size() >= wanted && (grace-- == 0 || solutions.size() - wanted > SOLUTIONS_OF_GRACE)) {
                return Optional.of(Result.Shortfall.LIMIT);
            }
            if (frontier.length() > MOST_HELD || solutions.held() > MOST_HELD || solutions.printed() > printable) {
                return Optional.of(Result.Shortfall.SPACE);
            }
            setup.allowance().spend(8);
            Derivation.Node<Goal, Site> node = frontier.next().orElse(null);
            if (node != null) {
                steps++;
                characters =
                        characters < 0 || steps > trace.steps() ? -1 : table.charactersAfter(node.step(), characters);
                if (characters >= 0) {
                    nodes.add(node);
                }
                take(node);
            }
        }
        if (everything) {
            return Optional.empty();
        }
        if (tooLong) {
            return Optional.of(Result.Shortfall.SPACE);
        }
        return frontier.lossy() ? Optional.of(Result.Shortfall.BRANCH) : Optional.empty();
    }

    private void take(Derivation.Node<Goal, Site> node) {
        node.step().failure().ifPresent(failure -> {
            failures.putIfAbsent(failure.kind(), failure);
            failed++;
        });
        node.step().after().filter(setup.rules()::solved).ifPresent(goal -> {
            CandidateUnifier solution = setup.solution(goal, problem, start.fresh());
            if (solution.length(problem) > solutionLength) {
                tooLong = true;
                return;
            }
            solved.set(node.id());
            if (judged != node.parent()) {
                judged = node.parent();
                independent = setup.rules().independent(node.step());
            }
            solutions.add(solution, node.id(), independent ? node.parent() : -1);
            everything = goal.p().isEmpty() && goal.images().equals(start.images());
        });
    }

    /** At most as many as were wanted. */
    public List<MinimalSolutions.KeptSolution> solutions() {
        List<MinimalSolutions.KeptSolution> all = solutions.entries();
        return all.subList(0, Math.min(wanted, all.size()));
    }

    public Optional<Result.Shortfall> shortfall() {
        if (solutions.size() > wanted) {
            return Optional.of(Result.Shortfall.LIMIT);
        }
        return stop.or(() ->
                everything || setup.equivalence().trusted() ? Optional.empty() : Optional.of(Result.Shortfall.PREMISE));
    }

    /** Why there is no solution, if that is certain. */
    public Optional<Failure> failure() {
        if (solutions.size() > 0 || shortfall().isPresent()) {
            return Optional.empty();
        }
        Failure first = failures.values().iterator().next();
        return Optional.of(new Failure(
                setup.rules().failureKind(failures.keySet(), failed),
                failed == 1 ? first.message() : Message.of("failure.exhausted", failed, first.message())));
    }

    /** The kinds of failure that some branch has ended in. */
    public Set<String> failureKinds() {
        return failures.keySet();
    }

    public SearchTree tree() {
        return new SearchTree(
                start,
                nodes,
                solved,
                solutions.entries(),
                wanted,
                nodes.size() < steps,
                stop.equals(Optional.of(Result.Shortfall.LIMIT)));
    }
}
