package org.unitutor.engine.marking.step;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.derivation.BudgetExceededException;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Search;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.report.MoveText;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.trace.GoalTable;

/** Lets a student walk down one branch of a search. The hints lead to the nearest unifier. */
public final class GoalSteps implements StepDomain<Goal, Site> {
    private static final int MOST_STEPS = 10_000;
    private static final long MOST_LENGTH = 6_000_000;

    private final GoalRules rules;
    private final GoalTable table;
    private final List<String> names;
    private final Budget budget;
    private final Map<Goal, Derivation<Goal, Site>> searched = new HashMap<>();

    /** {@code names} are the rules that a student may need. */
    public GoalSteps(GoalRules rules, GoalTable table, List<String> names, Duration time) {
        this.rules = rules;
        this.table = table;
        this.names = names;
        budget = new Budget(MOST_STEPS, MOST_LENGTH, time);
    }

    @Override
    public CheckedMove<Goal, Site> check(TypedMove move, Goal goal, boolean strict) {
        return new GoalMoves(rules, goal, move).check(strict);
    }

    @Override
    public Progress.Desk desk(Goal goal, Optional<Step<Goal, Site>> last) {
        FormulaSet p = last.map(table::after).orElseGet(() -> rules.show(goal.p()));
        List<Progress.Option> choices = new ArrayList<>();
        for (int i = 0; i < goal.p().size(); i++) {
            Site site = Site.of(goal, i);
            choices.add(new Progress.Option(p.members().get(i), false));
            if (new Steps(rules).turns(site)) {
                choices.add(new Progress.Option(rules.show(site.equation().flipped()), true));
            }
        }
        List<String> buttons = names.stream()
                .flatMap(name -> rules.alternatives(name, goal) == 0
                        ? Stream.of(name)
                        : IntStream.rangeClosed(1, rules.alternatives(name, goal))
                                .mapToObj(number -> name + " " + number))
                .toList();
        Map<String, Formula> parts =
                Formula.named("p", p, "s", GoalTable.bindings(goal.images(), goal.images(), rules.problem));
        return new Progress.Desk(parts, List.of("s"), List.of("p", "s"), choices, buttons);
    }

    private Derivation<Goal, Site> search(Goal goal) {
        return searched.computeIfAbsent(goal, start -> Search.run(rules, start, budget, 1));
    }

    /** Whether it is certain that no branch from this goal ends in a unifier. */
    public boolean hopeless(Goal goal) {
        return search(goal).stop() == Derivation.Stop.FINISHED && solution(goal).isEmpty() && !rules.solved(goal);
    }

    private Optional<Derivation.Node<Goal, Site>> solution(Goal goal) {
        return search(goal).nodes().stream()
                .filter(node -> node.step().after().filter(rules::solved).isPresent())
                .findFirst();
    }

    /** The path to the nearest unifier, or failing that to the end of the longest branch. */
    @Override
    public Optional<Derivation<Goal, Site>> rest(Goal goal) {
        Derivation<Goal, Site> tree = search(goal);
        int leaf = solution(goal).map(Derivation.Node::id).orElse(tree.nodes().size());
        return Optional.of(Derivation.branch(goal, tree.path(leaf)));
    }

    @Override
    public Progress.Hint hint(Goal goal) {
        List<Derivation.Node<Goal, Site>> rest = rest(goal).orElseThrow().nodes();
        if (rest.isEmpty()) {
            throw BudgetExceededException.TIME;
        }
        Step<Goal, Site> step = rest.get(0).step();
        Formula equation = rules.brief.equation(step.focus().equation());
        String name = new Steps(rules).name(step);
        Message row = step.after()
                .map(next -> Message.of(
                        "hint.goal", rules.brief.equations(next.p()), GoalTable.abridged(next.images(), rules.problem)))
                .orElseGet(() -> Message.of("hint.fail", step.reason()));
        return new Progress.Hint(
                List.of(
                        Message.of(hopeless(goal) ? "hint.hopeless" : "hint.equation", equation),
                        Message.of("hint.rule", name, step.reason()),
                        row),
                MoveText.of(rules.printer.equation(step.focus().equation()).plain(), name));
    }

    @Override
    public Trace table(Derivation<Goal, Site> derivation) {
        return table.of(derivation);
    }

    @Override
    public long length(Goal goal) {
        return goal.length();
    }
}
