package org.unitutor.engine.graph;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Lengths;
import org.unitutor.engine.term.Substitution;
import org.unitutor.engine.term.Term;
import org.unitutor.engine.term.Var;

/** A term graph in which each node stands for the representative of its class. */
public final class QuotientGraph {

    private final TermGraph graph;
    private final int[] representatives;
    private final DepthFirstWalk walk;

    /** A representative stands for itself, and is a variable only if its whole class is. */
    public QuotientGraph(TermGraph graph, int[] representatives) {
        this.graph = graph;
        this.representatives = representatives;
        walk = new DepthFirstWalk(graph.size(), this::degree, this::successor);
    }

    private int degree(int node) {
        return representatives[node] == node ? graph.arity(node) : 1;
    }

    private int successor(int node, int edge) {
        return representatives[node] == node ? graph.argument(node, edge) : representatives[node];
    }

    public boolean cyclic() {
        return walk.cyclic();
    }

    /** The nodes of the first cycle that was met. */
    public IntStream cycle() {
        return walk.cycle();
    }

    /** Each variable with its value, if there is no cycle. Small in memory, but it may be exponentially long in print. */
    public Substitution solved() {
        return solved(IntStream.range(0, graph.size()).filter(graph::flexible));
    }

    Substitution solved(IntStream variables) {
        if (cyclic()) {
            throw new IllegalStateException("A cyclic graph has no solved form");
        }
        Term[] built = new Term[graph.size()];
        walk.bottomUp()
                .forEach(node -> built[node] = representatives[node] != node
                        ? built[representatives[node]]
                        : graph.rebuild(node, argument -> built[argument]));
        Map<Var, Term> bindings = new LinkedHashMap<>();
        variables.forEach(node -> bindings.put(graph.variable(node), built[node]));
        return new Substitution(bindings);
    }

    /** How long the solved form of these variables would be, without building it. */
    long solvedLength(IntStream variables) {
        long[] lengths = new long[graph.size()];
        walk.bottomUp().forEach(node -> {
            long length = representatives[node] != node
                    ? 0
                    : graph.term(node) instanceof App app
                            ? app.ownLength()
                            : graph.term(node).length();
            for (int edge = 0; edge < degree(node); edge++) {
                length = Lengths.add(length, lengths[successor(node, edge)]);
            }
            lengths[node] = length;
        });
        return variables
                .mapToLong(node -> graph.term(node).length() + lengths[node])
                .reduce(0, Lengths::add);
    }

    IntStream bottomUp() {
        return walk.bottomUp();
    }

    int representative(int node) {
        return representatives[node];
    }

    /** Whether the node's value is an infinite tree. */
    boolean infinite(int node) {
        return walk.reachesCycle(node);
    }
}
