package org.unitutor.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.unitutor.engine.display.Bindings;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Lines;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Solution;
import org.unitutor.engine.report.Trace;

/** Chooses the nodes to draw of a search tree. Of a large tree, those near one path are drawn, and the others are folded. */
final class SearchSketcher {
    /** Once this many nodes are drawn, only those on the path are unfolded. */
    private static final int MOST_NODES = 64;

    private static final int MOST_SIBLINGS = 16;

    /** Of a path with more nodes than this, half as many are drawn, up to its end. */
    private static final int MOST_LEVELS = 24;

    private final Result result;
    private final Trace trace;
    private final SearchShape shape;
    private final Set<Integer> path;

    /** An SLD tree has a node for each step while it is small. Otherwise steps with no choice between them share a node. */
    private final boolean everyStep;

    /** The rows whose children are drawn. */
    private final Set<Integer> unfolded = new HashSet<>();

    SearchSketcher(Result result, SearchShape shape, int leaf) {
        this.result = result;
        this.shape = shape;
        trace = result.trace();
        path = new HashSet<>(shape.path(leaf));
        everyStep = shape.isSld()
                && trace.rows().size() <= MOST_NODES
                && trace.leaves().keySet().stream()
                        .allMatch(end -> shape.path(end).size() <= MOST_LEVELS);
    }

    SearchNode sketch() {
        List<Integer> forks = new ArrayList<>(List.of(0));
        for (int fork = 0; fork >= 0; ) {
            fork = shape.children(fork).stream()
                    .filter(path::contains)
                    .map(this::end)
                    .findFirst()
                    .orElse(-1);
            if (fork > 0) {
                forks.add(fork);
            }
        }
        List<Integer> drawn =
                forks.size() > MOST_LEVELS + 1 ? forks.subList(forks.size() - MOST_LEVELS / 2, forks.size()) : forks;
        unfold(drawn);
        int top = drawn.get(0);
        SearchNode root = new SearchNode(top, top, List.of(), List.of(state(top)), SearchNode.STATE, 0, below(top));
        Message earlier = Message.of("tree.earlier-steps", shape.path(top).size());
        return top == 0
                ? root
                : new SearchNode(0, 0, List.of(), List.of(earlier), SearchNode.FOLDED, top, List.of(root));
    }

    /** The path first, and then breadth first from its end upward. */
    private void unfold(List<Integer> forks) {
        Deque<Integer> todo = new ArrayDeque<>();
        int nodes = 0;
        for (int fork : forks) {
            unfolded.add(fork);
            nodes += siblings(fork).size();
            siblings(fork).forEach(first -> todo.addFirst(end(first)));
        }
        while (!todo.isEmpty()) {
            int fork = todo.removeFirst();
            List<Integer> more = siblings(fork);
            if (nodes + more.size() <= MOST_NODES && unfolded.add(fork)) {
                nodes += more.size();
                more.forEach(first -> todo.addLast(end(first)));
            }
        }
    }

    /** The children to draw: all of them, or those around the one on the path. */
    private List<Integer> siblings(int fork) {
        List<Integer> all = shape.children(fork);
        int chosen = IntStream.range(0, all.size())
                .filter(i -> path.contains(all.get(i)))
                .findFirst()
                .orElse(0);
        int first = Math.max(0, Math.min(chosen - MOST_SIBLINGS / 2, all.size() - MOST_SIBLINGS));
        return all.subList(first, Math.min(all.size(), first + MOST_SIBLINGS));
    }

    private int end(int first) {
        return everyStep ? first : shape.endOfChain(first);
    }

    private List<SearchNode> below(int fork) {
        List<Integer> all = shape.children(fork);
        List<Integer> drawn = siblings(fork);
        int first = all.indexOf(drawn.get(0));
        List<SearchNode> nodes = new ArrayList<>();
        if (first > 0) {
            nodes.add(folded(all.subList(0, first), all.get(first - 1)));
        }
        drawn.forEach(row -> nodes.add(node(row)));
        if (first + drawn.size() < all.size()) {
            nodes.add(folded(all.subList(first + drawn.size(), all.size()), all.get(first + drawn.size())));
        }
        return nodes;
    }

    private SearchNode folded(List<Integer> siblings, int nearest) {
        return new SearchNode(
                siblings.get(0),
                shape.lastBelow(siblings.get(siblings.size() - 1)),
                List.of(),
                List.of(Message.of(
                        siblings.size() == 1 ? "tree.one-more-branch" : "tree.more-branches", siblings.size())),
                SearchNode.FOLDED,
                shape.endOfChain(nearest),
                List.of());
    }

    private SearchNode node(int first) {
        int last = end(first);
        List<Formula> edge = edge(first, last);
        if (shape.children(last).isEmpty()) {
            Message ending = shape.ending(last);
            List<Formula> label = new ArrayList<>(List.of(ending));
            result.solutions().stream()
                    .filter(found -> found.row() == last)
                    .map(Solution::inFull)
                    .forEach(label::add);
            return new SearchNode(first, last, edge, label, SearchShape.kind(ending), last, List.of());
        }
        if (unfolded.contains(last)) {
            return new SearchNode(first, last, edge, List.of(state(last)), SearchNode.STATE, 0, below(last));
        }
        Message hidden = Message.of("tree.more-branches", shape.children(last).size());
        return new SearchNode(first, shape.lastBelow(last), edge, List.of(hidden), SearchNode.FOLDED, last, List.of());
    }

    /** As in the textbooks, an edge of an SLD tree has the number of its clause and the unifier. */
    private List<Formula> edge(int first, int last) {
        Trace.Row row = trace.rows().get(first - 1);
        Formula action = requireNonNull(row.cells().get("action"));
        List<Formula> lines = new ArrayList<>();
        if (action instanceof Message said && Set.of("sld.clause", "sld.pruned").contains(said.key())) {
            lines.add(Message.of("tree.clause", said.args().get(0)));
        } else {
            lines.add(Trace.ruleLabel(row.rule()));
        }
        if (!shape.isSld()) {
            lines.add(brief(action));
        } else if (row.cells().get("unifier") instanceof Bindings unifier
                && !unifier.members().isEmpty()) {
            lines.add(unifier);
        }
        if (last > first) {
            lines.add(Message.of(last == first + 1 ? "tree.then-one-step" : "tree.then-steps", last - first));
        }
        return lines;
    }

    /** An action's first line. An action that applies a substitution is just that substitution. */
    private static Formula brief(Formula action) {
        if (action instanceof Lines lines) {
            return brief(lines.members().get(0));
        }
        return action instanceof Message said
                        && Set.of("action.lines", "action.apply").contains(said.key())
                ? brief(said.args().get(0))
                : action;
    }

    /** What is left to solve after this row. A table has it at the start of the next row, or else after the row's own action. */
    private Formula state(int row) {
        String first = trace.columns().get(0);
        if (!first.equals("action")) {
            return requireNonNull(
                    trace.rows().get(shape.children(row).get(0) - 1).cells().get(first));
        }
        return row == 0
                ? result.reading().statement()
                : requireNonNull(
                        trace.rows().get(row - 1).cells().get(trace.columns().get(1)));
    }
}
