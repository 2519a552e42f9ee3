package org.unitutor.web.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Trace;

/**
 * A search tree as a page folds it. Steps with no choice between them share a node.
 *
 * @param leaf the last row of the branch that the table shows
 * @param path the rows of that branch
 */
public record SearchTreeView(List<BranchView> roots, int leaf, Set<Integer> path, Formula ending) {
    /** Deeper nodes would leave no space on a page. Their rows are still in the table. */
    private static final int DEEPEST = 40;

    /** A tree with more leaves than this starts folded, except for the branch on show. */
    private static final int MOST_UNFOLDED = 24;

    /**
     * A choice, and the steps that follow from it.
     *
     * @param last the row that it ends in
     * @param ending what that is, if nothing is shown below it
     * @param kind the last part of the ending's key
     */
    public record BranchView(
            Trace.Row first, int last, @Nullable Message ending, String kind, List<BranchView> children, boolean open) {
        /** In an SLD tree, the goals that this is one way to go on from. */
        public @Nullable Formula goals() {
            return first.cells().get("goals");
        }

        public Formula action() {
            return requireNonNull(first.cells().get("action"));
        }
    }

    /** The branch on show is the one that is asked for, or else that of the first solution. */
    static SearchTreeView of(Trace trace, @Nullable Integer asked) {
        int leaf = asked != null && asked >= 1 && asked <= trace.rows().size()
                ? asked
                : Collections.min(
                                trace.leaves().entrySet(),
                                Comparator.comparing((Map.Entry<Integer, Message> end) -> !Set.of(
                                                        "leaf.solution", "leaf.answer")
                                                .contains(end.getValue().key()))
                                        .thenComparing(end -> end.getValue().args().stream()
                                                .map(Formula::plain)
                                                .noneMatch("1"::equals))
                                        .thenComparing(Map.Entry::getKey))
                        .getKey();
        Set<Integer> path = new HashSet<>();
        for (int row = leaf; row != 0; row = trace.rows().get(row - 1).parent()) {
            path.add(row);
        }
        Map<Integer, List<Trace.Row>> children =
                trace.rows().stream().collect(Collectors.groupingBy(Trace.Row::parent));
        Message ending = trace.leaves().getOrDefault(leaf, Message.of("leaf.deeper"));
        return new SearchTreeView(new TreeFolder(trace, children, path).below(0, 0), leaf, path, ending);
    }

    private record TreeFolder(Trace trace, Map<Integer, List<Trace.Row>> children, Set<Integer> path) {
        List<BranchView> below(int parent, int depth) {
            List<BranchView> nodes = new ArrayList<>();
            for (Trace.Row first : children.getOrDefault(parent, List.of())) {
                int last = first.id();
                while (children.getOrDefault(last, List.of()).size() == 1) {
                    last++;
                }
                List<BranchView> forks = depth < DEEPEST ? below(last, depth + 1) : List.of();
                Message ending = forks.isEmpty() ? trace.leaves().getOrDefault(last, Message.of("leaf.deeper")) : null;
                boolean open =
                        depth == 0 || path.contains(last) || trace.leaves().size() <= MOST_UNFOLDED;
                nodes.add(new BranchView(
                        first,
                        last,
                        ending,
                        ending == null ? "" : ending.key().substring("leaf.".length()),
                        forks,
                        open));
            }
            return nodes;
        }
    }
}
