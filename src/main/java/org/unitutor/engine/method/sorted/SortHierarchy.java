package org.unitutor.engine.method.sorted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unitutor.engine.derivation.Allowance;
import org.unitutor.engine.goal.Normaliser;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Replacer;
import org.unitutor.engine.term.Symbol;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/**
 * The subsort order. A sort is a term, whose variables are parameters. A parametric sort grows with its arguments, so
 * list(int) is below list(float) if int is below float.
 */
final class SortHierarchy {
    /** What a parameter is when nothing bounds it, and when nothing fits it. */
    static final App TOP = App.of(Symbol.named("_"));

    static final App BOTTOM = App.of(Symbol.named("⊥"));

    /** The arguments of {@code lower} are distinct parameters, or sorts without any. */
    record Subsort(App lower, App upper) {}

    private final List<App> shapes;
    private final Map<Symbol, List<Subsort>> upward;
    private final Allowance allowance;
    private final Map<Equation, List<Map<Var, App>>> knownBounds = new HashMap<>();
    private final Map<Equation, List<App>> knownMeets = new HashMap<>();

    /** {@code shapes} has each sort's name once, with parameters for arguments. The subsorts have no cycle. */
    SortHierarchy(List<App> shapes, List<Subsort> subsorts, Allowance allowance) {
        this.shapes = shapes;
        this.allowance = allowance;
        upward = subsorts.stream().collect(Collectors.groupingBy(subsort -> subsort.lower.symbol()));
    }

    boolean below(App lower, App upper) {
        return !bounds(lower, upper).isEmpty();
    }

    /** The largest choices of parameters that put the pattern below the sort. A parameter that is left out is free. */
    List<Map<Var, App>> bounds(Term pattern, App sort) {
        allowance.spend(1);
        if (sort.equals(TOP) || pattern.equals(BOTTOM) || pattern.equals(sort)) {
            return List.of(Map.of());
        }
        if (!(pattern instanceof App shape)) {
            return List.of(Map.of((Var) pattern, sort));
        }
        List<Map<Var, App>> found = knownBounds.get(new Equation(pattern, sort));
        if (found == null) {
            found = shape.sameHead(sort) ? all(Equation.ofArguments(shape, sort)) : throughSupersorts(shape, sort);
            knownBounds.put(new Equation(pattern, sort), found);
        }
        return found;
    }

    private List<Map<Var, App>> throughSupersorts(App shape, App sort) {
        Set<Map<Var, App>> found = new LinkedHashSet<>();
        for (Subsort subsort : upward.getOrDefault(shape.symbol(), List.of())) {
            Map<Term, Term> parameters = new HashMap<>();
            List<Equation> demands = new ArrayList<>();
            for (Equation pair : Equation.ofArguments(shape, subsort.lower)) {
                if (pair.right() instanceof Var) {
                    parameters.put(pair.right(), pair.left());
                } else {
                    demands.add(pair);
                }
            }
            Term upper = new Replacer(parameter -> parameters.getOrDefault(parameter, BOTTOM)).apply(subsort.upper);
            demands.add(new Equation(Normaliser.bounded(upper), sort));
            found.addAll(all(demands));
        }
        return List.copyOf(found);
    }

    /** The bounds that put each left side below its right side. */
    private List<Map<Var, App>> all(List<Equation> demands) {
        List<Map<Var, App>> choices = List.of(Map.of());
        for (Equation demand : demands) {
            choices = merged(choices, bounds(demand.left(), (App) demand.right()));
        }
        return choices;
    }

    private List<Map<Var, App>> merged(List<Map<Var, App>> firsts, List<Map<Var, App>> seconds) {
        Set<Map<Var, App>> merged = new LinkedHashSet<>();
        for (Map<Var, App> second : seconds) {
            List<Map<Var, App>> choices = firsts;
            for (Map.Entry<Var, App> bound : second.entrySet()) {
                choices = choices.stream()
                        .flatMap(choice -> narrowed(choice, bound.getKey(), bound.getValue()))
                        .toList();
            }
            merged.addAll(choices);
        }
        return List.copyOf(merged);
    }

    private Stream<Map<Var, App>> narrowed(Map<Var, App> choice, Var parameter, App bound) {
        allowance.spend(100);
        List<App> meets = meets(choice.getOrDefault(parameter, TOP), bound);
        return (meets.isEmpty() ? Stream.of(BOTTOM) : meets.stream()).map(meet -> {
            Map<Var, App> narrower = new LinkedHashMap<>(choice);
            narrower.put(parameter, meet);
            return narrower;
        });
    }

    /** The maximal common subsorts. */
    List<App> meets(App first, App second) {
        if (below(first, second) || below(second, first)) {
            return List.of(below(first, second) ? first : second);
        }
        // Sorts that are declared through themselves, as in tree < list(tree), lead back to the same question.
        List<App> known = knownMeets.putIfAbsent(new Equation(first, second), List.of());
        if (known != null) {
            return known;
        }
        List<App> common = shapes.stream()
                .flatMap(shape -> merged(bounds(shape, first), bounds(shape, second)).stream()
                        .map(choice -> instance(shape, choice)))
                .distinct()
                .toList();
        List<App> maximal = common.stream()
                .filter(sort -> common.stream().noneMatch(other -> !other.equals(sort) && below(sort, other)))
                .toList();
        knownMeets.put(new Equation(first, second), maximal);
        return maximal;
    }

    static App instance(Term pattern, Map<Var, App> choice) {
        return (App) new Replacer(parameter -> choice.getOrDefault(parameter, TOP)).apply(pattern);
    }
}
