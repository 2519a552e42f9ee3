package org.unitutor.engine.method.prolog;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Terms;
import org.unitutor.engine.term.Var;

/**
 * The unifiers along the current branch. They are applied to a goal only when its turn comes, and are taken back on
 * backtracking. A variable whose value is an infinite tree stays in the terms, and has an equation here.
 */
final class BindingStore {
    private record TrailEntry(
            Map<Var, Term> map, Var variable, @Nullable Term before, long held) {}

    private final Map<Var, Term> values = new HashMap<>();
    private final Map<Var, Term> cycles = new HashMap<>();
    private final Deque<TrailEntry> trail = new ArrayDeque<>();
    private final Allowance allowance;
    private long copied;
    private long held;

    BindingStore(Allowance allowance) {
        this.allowance = allowance;
    }

    /** Adds a unifier of terms that are up to date. The values of its {@code infinite} variables may mention them again. */
    void add(Substitution unifier, Set<Var> infinite) {
        unifier.bindings().forEach((variable, value) -> {
            Map<Var, Term> map = infinite.contains(variable) ? cycles : values;
            trail.push(new TrailEntry(map, variable, map.put(variable, value), held));
            held += 3 + copied;
            copied = 0;
        });
    }

    int mark() {
        return trail.size();
    }

    void undo(int mark) {
        while (trail.size() > mark) {
            TrailEntry change = trail.pop();
            change.map.compute(change.variable, (variable, now) -> change.before);
            held = change.held;
        }
    }

    /** About how many nodes of terms it keeps alive. */
    long held() {
        return held;
    }

    /** The term under all the unifiers. */
    Term resolve(Term term) {
        Replacer replacer = new Replacer(this::follow, true);
        Term resolved = replacer.apply(term);
        allowance.spend(1 + replacer.visited());
        copied = replacer.visited();
        return resolved;
    }

    private Term follow(Var variable) {
        Term end = variable;
        while (end instanceof Var link && values.containsKey(link)) {
            allowance.spend(1);
            end = requireNonNull(values.get(link));
        }
        return end;
    }

    /** The equations of the infinite trees that these terms, which are up to date, lead to. */
    Substitution cycles(List<? extends Term> terms) {
        if (cycles.isEmpty()) {
            return Substitution.EMPTY;
        }
        Map<Var, Term> reached = new LinkedHashMap<>();
        Deque<Var> todo = new ArrayDeque<>(Terms.variables(terms));
        while (!todo.isEmpty()) {
            Var variable = todo.pop();
            if (cycles.containsKey(variable) && !reached.containsKey(variable)) {
                Term value = resolve(requireNonNull(cycles.get(variable)));
                reached.put(variable, value);
                todo.addAll(Terms.variables(List.of(value)));
            }
        }
        return new Substitution(reached);
    }
}
