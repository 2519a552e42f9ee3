package org.unitutor.engine.display;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree or a graph, not yet laid out. A node's arguments are its {@link Line#ARGUMENT} edges, in order.
 *
 * @param description the same in words, for those who cannot see it
 * @param shared whether a node may have several parents. If not, node 0 is the root of a tree
 * @param equation the name of the equation that it shows one side of, if it does
 */
public record Picture(
        Message caption,
        Formula description,
        boolean shared,
        List<Node> nodes,
        List<Edge> edges,
        @Nullable Message equation) {
    public Picture(Message caption, Formula description, boolean shared, List<Node> nodes, List<Edge> edges) {
        this(caption, description, shared, nodes, edges, null);
    }

    /** The label of a node that stands for a subtree which is left out. */
    public static final String OMITTED = "…";

    /** More nodes than this cannot be told apart on a page. */
    public static final int MOST_NODES = 72;

    /**
     * One symbol or variable.
     *
     * @param tag what tells it from others with the same label, or the empty string
     * @param group the class that it is in, from 1, or 0
     * @param faded it has been dealt with
     */
    public record Node(
            String label,
            boolean variable,
            String tag,
            @Nullable Mark mark,
            int group,
            boolean faded) {

        public static Node of(String label, boolean variable, @Nullable Mark mark) {
            return new Node(label, variable, "", mark, 0, false);
        }

        public Node tagged(String name) {
            return new Node(label, variable, name, mark, group, faded);
        }
    }

    public enum Line {
        ARGUMENT,
        /** An argument that is one of the node's own ancestors. Only trees have these. */
        BACK,
        /** Two nodes that are yet to be made equal. */
        LINK
    }

    public record Edge(int from, int to, Line line, boolean fault) {

        public static Edge argument(int from, int to) {
            return new Edge(from, to, Line.ARGUMENT, false);
        }
    }

    public Picture sideOf(Message name) {
        return new Picture(caption, description, shared, nodes, edges, name);
    }

    /** The letter by which tables and pictures know a class. */
    public static String letter(int group) {
        return (char) ('A' + (group - 1) % 26) + (group > 26 ? Integer.toString((group - 1) / 26) : "");
    }
}
