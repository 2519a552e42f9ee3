package org.unitutor.engine.term;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A finite map from variables to terms. It keeps its bindings in the order shown, and equality ignores that order. */
public record Substitution(Map<Var, Term> bindings) {
    public static final Substitution EMPTY = new Substitution(Map.of());

    /** Drops each {@code X ↦ X}. */
    public Substitution {
        Map<Var, Term> kept = new LinkedHashMap<>(bindings);
        kept.entrySet().removeIf(binding -> binding.getKey().equals(binding.getValue()));
        bindings = Collections.unmodifiableMap(kept);
    }

    public static Substitution of(Var variable, Term term) {
        return new Substitution(Map.of(variable, term));
    }

    public Set<Var> domain() {
        return bindings.keySet();
    }

    public Term image(Var variable) {
        return bindings.getOrDefault(variable, variable);
    }

    public List<Term> images(Collection<Var> variables) {
        return variables.stream().map(this::image).toList();
    }

    public Term apply(Term term) {
        return new Replacer(this::image).apply(term);
    }

    public List<Equation> apply(List<Equation> equations) {
        Replacer replacer = new Replacer(this::image);
        return equations.stream().map(e -> e.map(replacer)).toList();
    }

    /** The composition that applies this first and {@code later} second. The new bindings stand first. */
    public Substitution then(Substitution later) {
        Map<Var, Term> composed = new LinkedHashMap<>(later.bindings);
        composed.keySet().removeIf(bindings::containsKey);
        Replacer replacer = new Replacer(later::image);
        bindings.forEach((variable, term) -> composed.put(variable, replacer.apply(term)));
        return new Substitution(composed);
    }

    /** The composition of all the factors, the first applied first, in time linear in their total size. */
    public static Substitution compose(List<Substitution> factors) {
        Map<Var, Term> images = new HashMap<>();
        for (int i = factors.size() - 1; i >= 0; i--) {
            Replacer later = new Replacer(variable -> images.getOrDefault(variable, variable));
            Map<Var, Term> updated = new HashMap<>();
            factors.get(i).bindings.forEach((variable, term) -> updated.put(variable, later.apply(term)));
            images.putAll(updated);
        }
        Map<Var, Term> ordered = new LinkedHashMap<>();
        factors.forEach(factor -> factor.domain().forEach(v -> ordered.put(v, images.getOrDefault(v, v))));
        return new Substitution(ordered);
    }

    public Substitution restrict(Predicate<Var> keep) {
        Map<Var, Term> kept = new LinkedHashMap<>(bindings);
        kept.keySet().removeIf(keep.negate());
        return new Substitution(kept);
    }

    /** The variables on the right sides. */
    public Set<Var> range() {
        return Terms.variables(bindings.values());
    }

    /** Whether no bound variable stands on a right side. */
    public boolean solvedForm() {
        return range().stream().noneMatch(bindings::containsKey);
    }

    public List<Equation> equations() {
        return bindings.entrySet().stream()
                .map(binding -> new Equation(binding.getKey(), binding.getValue()))
                .toList();
    }

    public long length() {
        return Lengths.sum(
                bindings.entrySet(),
                binding -> Lengths.add(
                        binding.getKey().length(), binding.getValue().length()));
    }
}
