package org.unitutor.engine.marking.step;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.rules.Choice;
import org.unitutor.engine.rules.State;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;

/** Looks for a few legal steps that a typed row takes at once. */
final class ShortcutSearch {
    /** Swaps and deletions are not counted, since people do those in their heads. */
    private static final int MOST_STEPS = 6;

    private static final long MOST_WORK = 2_000_000;

    private record Visited(Set<Set<Term>> p, Substitution s, boolean named) {}

    private final Options options;
    private final EquationRow goal;
    private final Optional<String> rule;
    private final Queue<List<Step<State, Choice>>> paths = new ArrayDeque<>();
    private final Set<Visited> visited = new HashSet<>();
    private long work;

    /** If the student has named a rule, it must be among the steps. */
    ShortcutSearch(Options options, EquationRow goal, Optional<String> rule) {
        this.options = options;
        this.goal = goal;
        this.rule = rule;
    }

    /** The shortest way to the row that starts with one of these steps. */
    Optional<List<Step<State, Choice>>> from(Stream<Step<State, Choice>> first) {
        first.takeWhile(step -> work < MOST_WORK).forEach(step -> offer(List.of(), step));
        while (!paths.isEmpty()) {
            List<Step<State, Choice>> path = paths.remove();
            Step<State, Choice> last = path.get(path.size() - 1);
            if (named(path) && arrives(last)) {
                return Optional.of(path);
            }
            State state = last.after().orElse(null);
            for (int i = 0;
                    state != null && path.size() < MOST_STEPS && i < state.p().size() && work < MOST_WORK;
                    i++) {
                work += state.length();
                options.on(state, i).filter(this::useful).forEach(step -> offer(path, step));
            }
        }
        return Optional.empty();
    }

    private void offer(List<Step<State, Choice>> path, Step<State, Choice> step) {
        List<Step<State, Choice>> longer =
                Stream.concat(path.stream(), Stream.of(step)).toList();
        State state = step.after().orElse(null);
        work += step.after().orElse(step.before()).length();
        if (state == null || visited.add(new Visited(EquationRow.unordered(state.p()), state.s(), named(longer)))) {
            paths.add(longer);
        }
    }

    private boolean useful(Step<State, Choice> step) {
        if (step.rule().equals("swap") || step.rule().equals("delete")) {
            return rule.filter(step.rule()::equals).isPresent();
        }
        return !(goal instanceof EquationRow.Next next)
                || !step.rule().equals("eliminate")
                || options.mayBind(next, step.focus().left());
    }

    private boolean named(List<Step<State, Choice>> path) {
        return rule.isEmpty() || path.stream().anyMatch(step -> step.rule().equals(rule.get()));
    }

    /** The row is this step's result, perhaps after equations with identical sides have been deleted. */
    private boolean arrives(Step<State, Choice> step) {
        if (!(goal instanceof EquationRow.Next next) || step.after().isEmpty()) {
            return goal.follows(step);
        }
        State state = step.after().get();
        Set<Set<Term>> kept = EquationRow.unordered(next.p());
        List<Equation> tidied = state.p().stream()
                .filter(equation -> !equation.trivial() || kept.contains(EquationRow.unordered(equation)))
                .toList();
        return next.is(new State(tidied, state.s()));
    }
}
