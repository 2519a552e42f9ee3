package org.unitutor.engine.graph;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.unitutor.engine.term.App;
import org.unitutor.engine.term.Equation;
import org.unitutor.engine.term.Obstacle;
import org.unitutor.engine.term.Symbol;

/**
 * Finds every reason that a problem fails for. An algorithm reports the first one it meets, and a student who takes the
 * equations in another order may rightly meet another. So this merges classes and goes on past each conflict.
 */
public final class ObstacleFinder {
    private record Head(Symbol symbol, int arity) {}

    private final TermGraph graph = new TermGraph();
    private final IntList pairs = new IntList();
    private final UnionFind classes;
    /** For each class that has been merged, one member with each head. */
    private final Map<Integer, Map<Head, Integer>> heads = new HashMap<>();

    private ObstacleFinder(List<Equation> equations) {
        Arrays.stream(graph.add(Equation.sides(equations), variable -> false)).forEach(pairs::add);
        classes = new UnionFind(graph.size());
    }

    public static Set<Obstacle> of(List<Equation> equations) {
        return new ObstacleFinder(equations).find();
    }

    private Set<Obstacle> find() {
        while (!pairs.isEmpty()) {
            merge(classes.find(pairs.pop()), classes.find(pairs.pop()));
        }
        Set<Obstacle> found = EnumSet.noneOf(Obstacle.class);
        for (Map<Head, Integer> members : heads.values()) {
            if (members.keySet().stream().map(Head::symbol).distinct().count() > 1) {
                found.add(Obstacle.CLASH);
            }
            if (members.keySet().stream().map(Head::arity).distinct().count() > 1) {
                found.add(Obstacle.ARITY);
            }
        }
        if (cyclic()) {
            found.add(Obstacle.OCCURS);
        }
        return found;
    }

    private void merge(int first, int second) {
        if (first == second) {
            return;
        }
        Map<Head, Integer> one = take(first);
        Map<Head, Integer> other = take(second);
        Map<Head, Integer> larger = one.size() < other.size() ? other : one;
        Map<Head, Integer> smaller = one.size() < other.size() ? one : other;
        smaller.forEach((head, node) -> {
            Integer twin = larger.putIfAbsent(head, node);
            for (int i = 0; twin != null && i < head.arity(); i++) {
                pairs.add(graph.argument(node, i));
                pairs.add(graph.argument(twin, i));
            }
        });
        // One head needs no table: its member becomes the root.
        int root = larger.size() == 1 ? larger.values().iterator().next() : second;
        classes.link(first, root);
        classes.link(second, root);
        classes.link(root, root);
        if (larger.size() > 1) {
            heads.put(root, larger);
        }
    }

    private Map<Head, Integer> take(int root) {
        Map<Head, Integer> members = heads.remove(root);
        if (members == null) {
            members = new HashMap<>();
            if (graph.term(root) instanceof App app) {
                members.put(new Head(app.symbol(), app.arity()), root);
            }
        }
        return members;
    }

    /** Whether a class contains an argument, at any depth, of one of its own members. */
    private boolean cyclic() {
        Map<Integer, int[]> successors = new HashMap<>();
        heads.forEach((root, members) -> successors.put(
                root,
                members.values().stream()
                        .flatMapToInt(
                                node -> IntStream.range(0, graph.arity(node)).map(i -> graph.argument(node, i)))
                        .toArray()));
        IntUnaryOperator degree = node -> {
            int[] listed = successors.get(node);
            return classes.find(node) != node ? 0 : listed != null ? listed.length : graph.arity(node);
        };
        IntBinaryOperator successor = (node, edge) -> {
            int[] listed = successors.get(node);
            return classes.find(listed != null ? listed[edge] : graph.argument(node, edge));
        };
        return new DepthFirstWalk(graph.size(), degree, successor).cyclic();
    }
}
