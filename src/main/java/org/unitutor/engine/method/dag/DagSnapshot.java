package org.unitutor.engine.method.dag;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unitutor.engine.display.Mark;

/**
 * The graph at one step.
 *
 * @param groups for each node, the number of its class from 1, or 0 if it is still alone
 * @param links pairs of nodes that are yet to be put in one class
 */
record DagSnapshot(
        List<Integer> groups, Set<Integer> finished, List<DagSnapshot.Pair> links, Map<Integer, Mark> marks) {

    record Pair(int left, int right) {}
}
