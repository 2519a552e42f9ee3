package org.unitutor.engine.method.dag;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For each node, a list of nodes that can grow. */
final class AdjacencyLists {

    private final List<@Nullable List<Integer>> lists;

    AdjacencyLists(int size) {
        lists = new ArrayList<>(Collections.nCopies(size, null));
    }

    void add(int node, int neighbour) {
        List<Integer> list = lists.get(node);
        if (list == null) {
            list = new ArrayList<>(1);
            lists.set(node, list);
        }
        list.add(neighbour);
    }

    List<Integer> of(int node) {
        return requireNonNullElse(lists.get(node), List.of());
    }
}
