package org.unitutor.web.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unitutor.drawing.SearchDrawing;
import org.unitutor.drawing.SearchShape;
import org.unitutor.engine.display.Formula;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Result;
import org.unitutor.engine.report.Trace;
import org.unitutor.render.Typesetter;

/**
 * A search tree as a drawing, and as a list that folds. In the list, steps with no choice between them share a node.
 *
 * @param leaf the last row of the branch that the table shows
 * @param path the rows of that branch
 */
public record SearchTreeView(
        List<BranchView> roots, int leaf, Set<Integer> path, Formula ending, SearchDrawing drawing) {
    /** Deeper nodes would leave no space on a page. Their rows are still in the table. */
    private static final int DEEPEST = 40;

    /** A tree with more leaves than this starts folded, except for the branch on show. */
    private static final int MOST_UNFOLDED = 24;

    /** Without scripts, a link to this id scrolls the drawing to the node that has been picked. */
    private static final String CURRENT = "current-node";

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
    static SearchTreeView of(Result result, SearchShape shape, @Nullable Integer asked, Typesetter typeset) {
        Trace trace = result.trace();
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
        Set<Integer> path = Set.copyOf(shape.path(leaf));
        return new SearchTreeView(
                new TreeFolder(trace, shape, path).below(0, 0),
                leaf,
                path,
                shape.ending(leaf),
                new SearchDrawing(result, shape, leaf, typeset));
    }

    /** The link to a row's path. {@code address} lacks only the row's id, and is null on a page that has no such address. */
    public String link(@Nullable String address, int row) {
        return address == null ? "#" : address + row + "#" + CURRENT;
    }

    public String svg(@Nullable String address) {
        return drawing.svg(row -> link(address, row), address == null ? "" : CURRENT);
    }

    private record TreeFolder(Trace trace, SearchShape shape, Set<Integer> path) {
        List<BranchView> below(int parent, int depth) {
            List<BranchView> nodes = new ArrayList<>();
            for (int first : shape.children(parent)) {
                int last = shape.endOfChain(first);
                List<BranchView> forks = depth < DEEPEST ? below(last, depth + 1) : List.of();
                Message ending = forks.isEmpty() ? shape.ending(last) : null;
                boolean open =
                        depth == 0 || path.contains(last) || trace.leaves().size() <= MOST_UNFOLDED;
                nodes.add(new BranchView(
                        trace.rows().get(first - 1),
                        last,
                        ending,
                        ending == null ? "" : SearchShape.kind(ending),
                        forks,
                        open));
            }
            return nodes;
        }
    }
}
