package org.unitutor.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unitutor.engine.display.Message;
import org.unitutor.engine.report.Trace;

/** The rows of a search as a tree, by their ids. The root is 0, and the rows below a row come straight after it. */
public final class SearchShape {
    private final Trace trace;
    private final Map<Integer, List<Integer>> children;

    public SearchShape(Trace trace) {
        this.trace = trace;
        children = trace.rows().stream()
                .collect(Collectors.groupingBy(
                        Trace.Row::parent, Collectors.mapping(Trace.Row::id, Collectors.toList())));
    }

    public boolean isSld() {
        return trace.columns().contains("goals");
    }

    /** A search that never branches is only a table, unless it is Prolog's and has several steps. */
    public boolean isDrawn() {
        return trace.branches() || (isSld() && trace.rows().size() > 1);
    }

    public List<Integer> children(int row) {
        return children.getOrDefault(row, List.of());
    }

    /** The last of the steps that follow from this one with no choice between them. */
    public int endOfChain(int first) {
        int last = first;
        while (children(last).size() == 1) {
            last = children(last).get(0);
        }
        return last;
    }

    int lastBelow(int row) {
        int last = row;
        while (!children(last).isEmpty()) {
            last = children(last).get(children(last).size() - 1);
        }
        return last;
    }

    /** This row and those above it, from the last to the first. */
    public List<Integer> path(int last) {
        List<Integer> path = new ArrayList<>();
        for (int row = last; row != 0; row = trace.rows().get(row - 1).parent()) {
            path.add(row);
        }
        return path;
    }

    /** What to say of a branch that is shown up to this row. */
    public Message ending(int row) {
        return trace.leaves().getOrDefault(row, Message.of("leaf.deeper"));
    }

    /** A name for the style of an ending, such as {@code failed}. */
    public static String kind(Message ending) {
        return ending.key().substring("leaf.".length());
    }
}
