package org.unitutor.engine.graph;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A depth-first walk over a graph of numbered nodes. It finds a bottom-up order, and the nodes that lead to a cycle. */
final class DepthFirstWalk {

    private static final byte OPEN = 1;
    private static final byte FINITE = 2;
    private static final byte INFINITE = 3;

    private final byte[] states;
    private final int[] order;
    private int[] cycle = {};

    /** Walks from every node. {@code successor} gives a node's numbered edges, of which it has {@code degree}. */
    DepthFirstWalk(int size, IntUnaryOperator degree, IntBinaryOperator successor) {
        states = new byte[size];
        order = new int[size];
        int[] nextEdge = new int[size];
        int[] path = new int[size];
        int done = 0;
        for (int root = 0; root < size; root++) {
            int depth = 0;
            // The nodes of the path above this depth lead to a cycle.
            int tainted = 0;
            if (states[root] == 0) {
                states[root] = OPEN;
                path[depth++] = root;
            }
            while (depth > 0) {
                int node = path[depth - 1];
                if (nextEdge[node] == degree.applyAsInt(node)) {
                    states[node] = depth <= tainted ? INFINITE : FINITE;
                    order[done++] = node;
                    tainted = Math.min(tainted, --depth);
                    continue;
                }
                int next = successor.applyAsInt(node, nextEdge[node]++);
                if (states[next] == 0) {
                    states[next] = OPEN;
                    path[depth++] = next;
                } else if (states[next] != FINITE) {
                    tainted = depth;
                    cycle = cyclic()
                            ? cycle
                            : Arrays.stream(path, 0, depth)
                                    .dropWhile(above -> above != next)
                                    .toArray();
                }
            }
        }
    }

    boolean cyclic() {
        return cycle.length > 0;
    }

    /** The nodes of the first cycle that was met. */
    IntStream cycle() {
        return Arrays.stream(cycle);
    }

    boolean reachesCycle(int node) {
        return states[node] == INFINITE;
    }

    /** Every node, after those of its successors that lead to no cycle. */
    IntStream bottomUp() {
        return Arrays.stream(order);
    }
}
