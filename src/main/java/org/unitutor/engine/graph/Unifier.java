package org.unitutor.engine.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** A most general unifier, still as a graph. It can be read off in either of two forms. */
public final class Unifier implements Unification {
    private final TermGraph graph;
    private final UnionFind values;
    private final UnionFind merged;
    private final Ints bound;
    private final DepthFirst walk;

    Unifier(TermGraph graph, UnionFind values, UnionFind merged, Ints bound, DepthFirst walk) {
        this.graph = graph;
        this.values = values;
        this.merged = merged;
        this.bound = bound;
        this.walk = walk;
    }

    /** No bound variable stands on a right side. Small in memory, but it may be exponentially long in print. */
    public Substitution solved() {
        Term[] built = new Term[graph.size()];
        walk.bottomUp().forEach(node -> {
            int value = values.find(node);
            built[node] = value != node ? built[value] : rebuild(node, argument -> built[argument]);
        });
        Map<Var, Term> bindings = new LinkedHashMap<>();
        for (int i = bound.size() - 1; i >= 0; i--) {
            bindings.put(variable(bound.get(i)), built[bound.get(i)]);
        }
        return new Substitution(bindings);
    }

    /**
     * A binding may mention the variables bound after it, so the whole is about as long as the problem. One variable
     * stands for each class of equal terms. Only the {@code named} ones are bound; the others must occur just once.
     */
    public Substitution triangular(Predicate<Var> named) {
        Map<Integer, Var> names = new HashMap<>();
        IntStream.range(0, graph.size())
                .filter(node -> graph.flexible(node) && named.test(variable(node)))
                .forEach(node -> names.merge(
                        classOf(node), variable(node), (first, later) -> classOf(node) == node ? later : first));
        DepthFirst classes = new DepthFirst(
                graph.size(),
                node -> classOf(node) == node ? graph.arity(node) : 1,
                (node, edge) -> classOf(node) == node ? graph.argument(node, edge) : classOf(node));
        Term[] built = new Term[graph.size()];
        Deque<Equation> bindings = new ArrayDeque<>();
        classes.bottomUp().forEach(node -> {
            Var name = names.get(classOf(node));
            if (classOf(node) == node) {
                Term value = rebuild(node, argument -> built[classOf(argument)]);
                built[node] = name == null ? value : name;
                if (name != null && value instanceof App) {
                    bindings.push(new Equation(name, value));
                }
            }
            if (name != null && graph.flexible(node) && named.test(variable(node)) && !name.equals(variable(node))) {
                bindings.push(new Equation(variable(node), name));
            }
        });
        Map<Var, Term> ordered = new LinkedHashMap<>();
        bindings.forEach(binding -> ordered.put((Var) binding.left(), binding.right()));
        return new Substitution(ordered);
    }

    /** Each bound variable with the term it met, as written. */
    Substitution shallow() {
        Map<Var, Term> bindings = new LinkedHashMap<>();
        for (int i = 0; i < bound.size(); i++) {
            bindings.put(variable(bound.get(i)), graph.term(values.find(bound.get(i))));
        }
        return new Substitution(bindings);
    }

    private int classOf(int node) {
        return merged.find(values.find(node));
    }

    private Var variable(int node) {
        return (Var) graph.term(node);
    }

    private Term rebuild(int node, IntFunction<Term> argument) {
        if (!(graph.term(node) instanceof App app) || app.ground()) {
            return graph.term(node);
        }
        return app.with(IntStream.range(0, app.arity())
                .mapToObj(i -> argument.apply(graph.argument(node, i)))
                .toList());
    }
}
