package org.unitutor.engine.method.dag;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unitutor.engine.derivation.Budget;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Mark;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.graph.QuotientGraph;
import org.unitutor.engine.graph.UnionFind;

/**
 * Huet's algorithm (Résolution d'équations dans des langages d'ordre 1, 2, …, ω, 1976). It merges classes with union by
 * size and path halving, and looks for a cycle once, at the end.
 */
final class UnionFindAlgorithm extends DagAlgorithm {

    private static final List<String> COLUMNS = List.of("nodes", "action", "classes", "todo");

    private final UnionFind classes;
    private final int[] sizes;
    /** For each root, the member that stands for its class: a symbol if there is one. */
    private final int[] schemas;

    private final int[] letters;
    private final Deque<DagSnapshot.Pair> todo;
    private int lettered;

    UnionFindAlgorithm(Dag dag, Budget budget) {
        super(dag, COLUMNS, budget);
        classes = new UnionFind(graph.size());
        sizes = new int[graph.size()];
        Arrays.fill(sizes, 1);
        schemas = IntStream.range(0, graph.size()).toArray();
        letters = new int[graph.size()];
        todo = new ArrayDeque<>(dag.equations());
    }

    @Override
    protected Optional<QuotientGraph> unify() {
        while (!todo.isEmpty() && !failed()) {
            meet(todo.pop());
        }
        if (failed()) {
            return Optional.empty();
        }
        QuotientGraph quotient = new QuotientGraph(
                graph, IntStream.range(0, graph.size()).map(this::schema).toArray());
        if (quotient.cyclic()) {
            Set<Integer> onCycle = quotient.cycle().boxed().collect(Collectors.toSet());
            cycle(
                    List.of(),
                    IntStream.range(0, graph.size())
                            .filter(node -> onCycle.contains(schema(node)))
                            .boxed()
                            .toList());
            return Optional.empty();
        }
        step("check", "acyclic");
        return Optional.of(quotient);
    }

    private void meet(DagSnapshot.Pair pair) {
        int s = schema(pair.left());
        int t = schema(pair.right());
        if (s == t) {
            step("skip", "same-class", pair.left(), pair.right());
        } else if (graph.flexible(s) || graph.flexible(t)) {
            union(s, t, graph.flexible(s) ? t : s);
            step("merge", "merge", pair.left(), pair.right());
        } else if (graph.sameHead(s, t)) {
            union(s, t, s);
            for (int i = graph.arity(s) - 1; i >= 0; i--) {
                todo.push(new DagSnapshot.Pair(graph.argument(s, i), graph.argument(t, i)));
            }
            step(
                    "decompose",
                    graph.arity(s) == 0 ? "merge-constants" : "merge-arguments",
                    pair.left(),
                    pair.right(),
                    s,
                    t);
        } else {
            conflict(s, t);
        }
    }

    private int schema(int node) {
        return schemas[classes.find(node)];
    }

    /** The class keeps the older of the two letters. */
    private void union(int s, int t, int schema) {
        int one = classes.find(s);
        int other = classes.find(t);
        int root = sizes[one] < sizes[other] ? other : one;
        int letter = letters[one] == 0 || letters[other] == 0
                ? Math.max(letters[one], letters[other])
                : Math.min(letters[one], letters[other]);
        classes.link(root == one ? other : one, root);
        sizes[root] = sizes[one] + sizes[other];
        schemas[root] = schema;
        letters[root] = letter == 0 ? ++lettered : letter;
    }

    @Override
    protected DagSnapshot scene(Map<Integer, Mark> marks) {
        return new DagSnapshot(
                IntStream.range(0, graph.size())
                        .mapToObj(node -> letters[classes.find(node)])
                        .toList(),
                Set.of(),
                List.copyOf(todo),
                marks);
    }

    @Override
    protected List<Formula> cells(List<Integer> focus, Message action, DagSnapshot scene) {
        Formula nodes =
                focus.isEmpty() ? Formula.text("–") : dag.pair(new DagSnapshot.Pair(focus.get(0), focus.get(1)));
        return List.of(nodes, action, dag.classes(scene), dag.pairs(scene.links()));
    }
}
