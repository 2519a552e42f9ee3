package org.unitutor.engine.marking.step.goal;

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
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.FormulaSet;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.display.Replacement;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.marking.step.ConstraintGuide;
import org.unitutor.engine.marking.step.ConstraintTrees;
import org.unitutor.engine.notation.Printer;
import org.unitutor.engine.report.Progress;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.GoalRules;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.trace.GoalColumns;
import org.unitutor.engine.trace.TraceTable;

/** Lets a student walk down one branch of a search. The hints lead to the nearest unifier. */
public final class GoalGuide implements ConstraintGuide<Goal> {
    private static final int MOST_STEPS = 10_000;
    private static final long MOST_LENGTH = 6_000_000;

    /** A rule that works inside terms gets a button for each position, up to this many. */
    private static final int MOST_POSITIONS = 24;

    private final GoalRules rules;
    private final GoalSteps domain;
    private final GoalColumns columns;
    private final TraceTable<Goal, Site> table;
    private final List<String> names;
    private final Budget budget;
    private final Map<Goal, Derivation<Goal, Site>> searched = new HashMap<>();

    /** {@code names} are the rules that a student may need. */
    public GoalGuide(GoalRules rules, TraceTable<Goal, Site> table, List<String> names, Duration time) {
        this.rules = rules;
        this.table = table;
        this.names = names;
        domain = new GoalSteps(rules);
        columns = new GoalColumns(rules.problem);
        budget = new Budget(MOST_STEPS, MOST_LENGTH, time);
    }

    @Override
    public GoalSteps domain() {
        return domain;
    }

    @Override
    public Progress.Desk desk(Goal goal, Optional<Step<Goal, Site>> last) {
        FormulaSet p = last.map(columns::after).orElseGet(() -> rules.printer.constraints(goal.constraints()));
        List<Progress.Option> choices = new ArrayList<>();
        for (Site site : domain.places(goal)) {
            choices.add(new Progress.Option(
                    p.members().get(site.index()),
                    false,
                    () -> new ConstraintTrees(rules.printer).of(site.constraint())));
            if (rules.turns(site)) {
                choices.add(new Progress.Option(
                        rules.printer.equation(site.equation().flipped()), true));
            }
        }
        Map<String, Formula> parts = Formula.named("p", p, "s", columns.bindings(goal.images(), goal.images()));
        parts.putAll(rules.extraParts(goal));
        return new Progress.Desk(
                parts,
                parts.keySet().stream().skip(1).toList(),
                List.of("p", "s"),
                choices,
                names.stream().flatMap(name -> buttons(name, goal)).toList(),
                last.flatMap(this::replacement));
    }

    @Override
    public Optional<Replacement> replacement(Step<Goal, Site> step) {
        return new GoalReplacements(rules).of(step);
    }

    private Stream<String> buttons(String name, Goal goal) {
        int alternatives = rules.alternatives(name, goal);
        if (alternatives == 0) {
            return Stream.of(name);
        }
        List<String> inside = !rules.worksInsideTerms()
                ? List.of()
                : domain.places(goal).stream()
                        .flatMap(site -> domain.alternatives(goal, site, rules.named(name)))
                        .map(move -> RuleText.label(name, move.focus(), true))
                        .distinct()
                        .limit(MOST_POSITIONS)
                        .toList();
        return inside.isEmpty()
                ? IntStream.rangeClosed(1, alternatives).mapToObj(number -> name + " " + number)
                : inside.stream();
    }

    private Derivation<Goal, Site> search(Goal goal) {
        return searched.computeIfAbsent(goal, start -> rules.solve(start, budget));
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
    public Derivation<Goal, Site> rest(Goal goal, Budget ofTrace) {
        Derivation<Goal, Site> tree = search(goal);
        int leaf = solution(goal).map(Derivation.Node::id).orElse(tree.nodes().size());
        return Derivation.branch(goal, tree.path(leaf));
    }

    @Override
    public Step<Goal, Site> next(Goal goal) {
        return rest(goal, budget).nodes().stream()
                .findFirst()
                .orElseThrow(() -> BudgetExceededException.TIME)
                .step();
    }

    @Override
    public Message look(Step<Goal, Site> step) {
        return hopeless(step.before())
                ? Message.of(
                        "hint.hopeless", rules.brief.constraint(step.focus().constraint()))
                : ConstraintGuide.super.look(step);
    }

    @Override
    public Message becomes(Goal goal) {
        return Message.of("hint.goal", rules.brief.constraints(goal.constraints()), columns.abridged(goal.images()));
    }

    @Override
    public Trace table(Derivation<Goal, Site> derivation) {
        return table.of(derivation);
    }

    @Override
    public Printer printer() {
        return rules.printer;
    }
}
