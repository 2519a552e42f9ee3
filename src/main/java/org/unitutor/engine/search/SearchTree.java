package org.unitutor.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unitutor.engine.derivation.Derivation;
import org.unitutor.engine.derivation.Step;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.goal.Goal;
import org.unitutor.engine.report.Trace;
import org.unitutor.engine.rules.Site;
import org.unitutor.engine.trace.TraceTable;

/** The steps of a search in the order in which a reader takes them, a branch at a time, with a word on each leaf. */
public final class SearchTree {
    private final Goal start;
    private final List<Derivation.Node<Goal, Site>> ordered = new ArrayList<>();
    private final Map<Integer, Integer> rows = new HashMap<>(Map.of(0, 0));
    private final Map<Integer, Message> leaves = new HashMap<>();
    private final boolean truncated;

    /**
     * If the search stopped because it had {@code enough}, the tree ends with the last solution that was wanted. The time may
     * have run out, so the search says which steps are {@code solved}, and no rule is asked.
     */
    SearchTree(
            Goal start,
            List<Derivation.Node<Goal, Site>> nodes,
            BitSet solved,
            List<MinimalSolutions.KeptSolution> solutions,
            int wanted,
            boolean cut,
            boolean enough) {
        this.start = start;
        int last = enough ? solutions.get(wanted - 1).step() : Integer.MAX_VALUE;
        truncated = cut && last > nodes.size();
        Map<Integer, List<Derivation.Node<Goal, Site>>> children =
                nodes.stream().limit(last).collect(Collectors.groupingBy(Derivation.Node::parent));
        Map<Integer, Integer> numbers = new HashMap<>();
        solutions.stream()
                .takeWhile(entry -> entry.step() <= nodes.size())
                .forEach(entry -> numbers.put(entry.step(), numbers.size() + 1));
        Deque<Derivation.Node<Goal, Site>> todo = new ArrayDeque<>(children.getOrDefault(0, List.of()));
        while (!todo.isEmpty()) {
            Derivation.Node<Goal, Site> node = todo.pop();
            int row = ordered.size() + 1;
            ordered.add(new Derivation.Node<>(row, row(node.parent()), node.step()));
            rows.put(node.id(), row);
            List<Derivation.Node<Goal, Site>> below = children.getOrDefault(node.id(), List.of());
            for (int i = below.size() - 1; i >= 0; i--) {
                todo.push(below.get(i));
            }
            if (below.isEmpty()) {
                leaves.put(row, word(node.step(), solved.get(node.id()), numbers.getOrDefault(node.id(), 0), wanted));
            }
        }
    }

    private static Message word(Step<Goal, Site> step, boolean solved, int number, int wanted) {
        if (!solved) {
            return Message.of(step.failure().isPresent() ? "leaf.failed" : "leaf.open");
        }
        return Message.of(number == 0 ? "leaf.redundant" : number > wanted ? "leaf.further" : "leaf.solution", number);
    }

    /** The row of a step of the search, or 0 if the trace does not reach it. */
    public int row(int step) {
        return rows.getOrDefault(step, 0);
    }

    public Trace trace(TraceTable<Goal, Site> table) {
        return table.of(new Derivation<>(
                        start, ordered, truncated ? Derivation.Stop.OUT_OF_STEPS : Derivation.Stop.FINISHED))
                .ending(leaves);
    }
}
