package org.unitutor.engine.graph;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Unifies by merging classes of nodes, and looks for a cycle once, at the end.
 *
 * <p>It meets equations in the order of the lecture's algorithm and binds variables the same way round, so both give
 * the same bindings in the same order, and fail for the same reason.
 */
final class GraphUnifier {

    private final TermGraph graph;

    /** Leads from a bound variable to its value. */
    private final UnionFind values;

    /** Groups the compound nodes that have been decomposed against each other, so that no pair is taken twice. */
    private final UnionFind merged;

    private final IntList bound = new IntList();

    /** The decompositions under way, three ints each: the left node, the right node and the next argument. */
    private final IntList frames = new IntList();

    GraphUnifier(TermGraph graph) {
        this.graph = graph;
        values = new UnionFind(graph.size());
        merged = new UnionFind(graph.size());
    }

    /** Makes nodes equal two by two: the first and the second, the third and the fourth, and so on. */
    Unification unify(int[] sides) {
        Unification.Conflict conflict = merge(sides);
        QuotientGraph substituted = new QuotientGraph(graph, values.roots());
        if (substituted.cyclic()) {
            // The bindings made before a conflict hold this cycle, so the occurs check would have come first.
            return new Unification.Cycle(graph.variable(
                    substituted.cycle().filter(graph::flexible).findFirst().orElseThrow()));
        }
        return conflict != null ? conflict : new Unifier(graph, substituted, this::classes, bound);
    }

    /** The same with no occurs check. It stops at the first conflict. */
    Unification.@Nullable Conflict merge(int[] sides) {
        Unification.Conflict conflict = null;
        for (int i = 0; i < sides.length && conflict == null; i += 2) {
            conflict = solve(i / 2, sides[i], sides[i + 1]);
        }
        return conflict;
    }

    /** For each node, the one that stands for all that have been made equal to it. */
    int[] classes() {
        return IntStream.range(0, graph.size())
                .map(node -> merged.find(values.find(node)))
                .toArray();
    }

    private Unification.@Nullable Conflict solve(int equation, int left, int right) {
        int s = left;
        int t = right;
        while (meet(values.find(s), values.find(t))) {
            int top = frames.size() - 3;
            for (; top >= 0 && frames.get(top + 2) == graph.arity(frames.get(top)); top -= 3) {
                frames.truncate(top);
            }
            if (top < 0) {
                return null;
            }
            int position = frames.get(top + 2);
            frames.set(top + 2, position + 1);
            s = graph.argument(frames.get(top), position);
            t = graph.argument(frames.get(top + 1), position);
        }
        List<Integer> path = IntStream.range(0, frames.size() / 3)
                .mapToObj(frame -> frames.get(3 * frame + 2) - 1)
                .toList();
        return new Unification.Conflict(equation, path, graph.term(values.find(s)), graph.term(values.find(t)));
    }

    /** Deletes, binds or starts to decompose. False on a conflict. */
    private boolean meet(int s, int t) {
        if (merged.find(s) == merged.find(t)) {
            return true;
        }
        if (graph.flexible(s) || graph.flexible(t)) {
            int variable = graph.flexible(s) ? s : t;
            values.link(variable, variable == s ? t : s);
            bound.add(variable);
            return true;
        }
        if (!graph.sameHead(s, t)) {
            return false;
        }
        merged.link(merged.find(s), merged.find(t));
        frames.add(s);
        frames.add(t);
        frames.add(0);
        return true;
    }
}
