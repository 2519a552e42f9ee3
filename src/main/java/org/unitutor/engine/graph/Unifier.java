package org.unitutor.engine.graph;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** A most general unifier, still as a graph. It can be read off in either of two forms. */
public final class Unifier implements Unification {

    private final TermGraph graph;
    private final QuotientGraph values;
    private final Supplier<int[]> classes;
    private final IntList bound;

    Unifier(TermGraph graph, QuotientGraph values, Supplier<int[]> classes, IntList bound) {
        this.graph = graph;
        this.values = values;
        this.classes = classes;
        this.bound = bound;
    }

    /** No bound variable stands on a right side. Small in memory, but it may be exponentially long in print. */
    public Substitution solved() {
        return solved(variable -> true);
    }

    /** The same for the {@code named} variables alone. */
    public Substitution solved(Predicate<Var> named) {
        return values.solved(newestFirst(named));
    }

    public long solvedLength(Predicate<Var> named) {
        return values.solvedLength(newestFirst(named));
    }

    private IntStream newestFirst(Predicate<Var> named) {
        return IntStream.range(0, bound.size())
                .map(i -> bound.get(bound.size() - 1 - i))
                .filter(node -> named.test(graph.variable(node)));
    }

    /**
     * A binding may mention the variables bound after it, so the whole is about as long as the problem. One variable
     * stands for each class of equal terms. Only the {@code named} ones are bound; the others must occur just once.
     */
    public Substitution triangular(Predicate<Var> named) {
        int[] classOf = classes.get();
        BitSet binds = new BitSet();
        @Nullable Var[] names = new Var[graph.size()];
        for (int node = 0; node < names.length; node++) {
            if (graph.flexible(node) && named.test(graph.variable(node))) {
                binds.set(node);
                if (names[classOf[node]] == null || classOf[node] == node) {
                    names[classOf[node]] = graph.variable(node);
                }
            }
        }
        Term[] built = new Term[graph.size()];
        Deque<Equation> bindings = new ArrayDeque<>();
        new QuotientGraph(graph, classOf).bottomUp().forEach(node -> {
            Var name = names[classOf[node]];
            if (classOf[node] == node) {
                Term value = graph.rebuild(node, argument -> built[classOf[argument]]);
                built[node] = name == null ? value : name;
                if (name != null && value instanceof App) {
                    bindings.push(new Equation(name, value));
                }
            }
            if (name != null && binds.get(node) && !name.equals(graph.variable(node))) {
                bindings.push(new Equation(graph.variable(node), name));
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
            bindings.put(graph.variable(bound.get(i)), graph.term(values.representative(bound.get(i))));
        }
        return new Substitution(bindings);
    }
}
