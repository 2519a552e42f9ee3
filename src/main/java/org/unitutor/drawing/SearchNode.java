package org.unitutor.drawing;

import java.util.List;
import org.unitutor.engine.display.Formula;

/**
 * A node of a drawn search tree, with the edge that leads to it. It stands for the rows {@code from} to {@code to}.
 *
 * @param edge the lines that are written on the edge. The first names the rule
 * @param label what is written in the node
 * @param kind {@code state}, {@code folded}, or for a leaf the last part of its ending's key
 * @param pick the row whose path the node shows when it is picked, or 0 if it is no link
 */
record SearchNode(
        int from, int to, List<Formula> edge, List<Formula> label, String kind, int pick, List<SearchNode> children) {
    static final String STATE = "state";
    static final String FOLDED = "folded";
}
