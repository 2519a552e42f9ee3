package org.unitutor.engine.graph;

import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A depth-first walk over a graph of numbered nodes, which gives either a bottom-up order or a cycle. */
final class DepthFirst {
    private final Ints order = new Ints();
    private final Ints path = new Ints();

    /** Walks from every node. {@code successor} gives a node's numbered edges, of which it has {@code degree}. */
    DepthFirst(int size, IntUnaryOperator degree, IntBinaryOperator successor) {
        int[] nextEdge = new int[size];
        BitSet seen = new BitSet(size);
        BitSet open = new BitSet(size);
        open.set(size); // Clearing the highest bit of a BitSet rescans it.
        for (int root = seen.nextClearBit(0); root < size; root = seen.nextClearBit(root)) {
            enter(root, seen, open);
            while (!path.isEmpty()) {
                int node = path.get(path.size() - 1);
                if (nextEdge[node] == degree.applyAsInt(node)) {
                    open.clear(node);
                    order.add(path.pop());
                    continue;
                }
                int next = successor.applyAsInt(node, nextEdge[node]++);
                if (open.get(next)) {
                    path.add(next);
                    return;
                }
                if (!seen.get(next)) {
                    enter(next, seen, open);
                }
            }
        }
    }

    private void enter(int node, BitSet seen, BitSet open) {
        seen.set(node);
        open.set(node);
        path.add(node);
    }

    boolean cyclic() {
        return !path.isEmpty();
    }

    /** The nodes of the cycle that stopped the walk. */
    IntStream cycle() {
        int closing = path.get(path.size() - 1);
        return IntStream.range(0, path.size()).map(path::get).dropWhile(node -> node != closing);
    }

    /** Every node after its successors, if there is no cycle. */
    IntStream bottomUp() {
        return IntStream.range(0, order.size()).map(order::get);
    }
}
