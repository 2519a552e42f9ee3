package org.unitutor.engine.marking.step;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Step;

/** Looks, breadth first, for a few legal steps that a typed row takes at once. */
public final class ShortcutSearch<S, F> {
    private record Visit(Object state, boolean ruleUsed) {}

    private final StepDomain<S, F> domain;
    private final TypedRow<S, F> row;
    private final Optional<String> rule;
    private final Queue<List<Step<S, F>>> paths = new ArrayDeque<>();
    private final Set<Visit> visited = new HashSet<>();
    private long characters;

    private ShortcutSearch(StepDomain<S, F> domain, TypedRow<S, F> row, Optional<String> rule) {
        this.domain = domain;
        this.row = row;
        this.rule = rule;
    }

    /** The fewest steps that start with one of the {@code first}, and give the row. If a rule is given, one of them uses it. */
    public static <S, F> Optional<List<Step<S, F>>> find(
            StepDomain<S, F> domain, Stream<Step<S, F>> first, TypedRow<S, F> row, Optional<String> rule) {
        ShortcutSearch<S, F> search = new ShortcutSearch<>(domain, row, rule);
        Optional<List<Step<S, F>>> found = search.extend(List.of(), first);
        while (found.isEmpty() && !search.paths.isEmpty() && search.withinLimits()) {
            List<Step<S, F>> path = search.paths.remove();
            S state = path.get(path.size() - 1).after().orElseThrow();
            found = search.extend(path, domain.places(state).stream().flatMap(place -> domain.stepsAt(state, place)));
        }
        return found;
    }

    private Optional<List<Step<S, F>>> extend(List<Step<S, F>> path, Stream<Step<S, F>> steps) {
        return steps.takeWhile(step -> withinLimits())
                .flatMap(step -> visit(path, step).stream())
                .findFirst();
    }

    /** The longer path if it gives the row. Otherwise it may be queued. */
    private Optional<List<Step<S, F>>> visit(List<Step<S, F>> path, Step<S, F> step) {
        characters += domain.length(step.after().orElse(step.before()));
        if (!path.isEmpty() && !((named(step) || !domain.silent(step)) && row.mayPassThrough(step))) {
            return Optional.empty();
        }
        List<Step<S, F>> longer = Stream.concat(path.stream(), Stream.of(step)).toList();
        boolean ruleUsed = rule.isEmpty() || longer.stream().anyMatch(this::named);
        if (ruleUsed && row.endsWith(step)) {
            return Optional.of(longer);
        }
        step.after()
                .filter(state ->
                        longer.size() < domain.policy().steps() && visited.add(new Visit(domain.key(state), ruleUsed)))
                .ifPresent(state -> paths.add(longer));
        return Optional.empty();
    }

    private boolean named(Step<S, F> step) {
        return rule.filter(step.rule()::equals).isPresent();
    }

    private boolean withinLimits() {
        return characters < domain.policy().characters()
                && visited.size() < domain.policy().states();
    }
}
