package org.unitutor.engine.graph;

import java.util.Arrays;

/** Disjoint classes of nodes. The caller says which root survives a merge, and paths are halved as they are walked. */
public final class UnionFind {
    private final int[] parent;

    public UnionFind(int size) {
        parent = new int[size];
        Arrays.setAll(parent, node -> node);
    }

    public int find(int node) {
        int current = node;
        while (parent[current] != current) {
            parent[current] = parent[parent[current]];
            current = parent[current];
        }
        return current;
    }

    public void link(int root, int survivor) {
        parent[root] = survivor;
    }

    /** The root of each node. The array is this structure's own, so nothing may be linked afterwards. */
    int[] roots() {
        for (int node = 0; node < parent.length; node++) {
            parent[node] = find(node);
        }
        return parent;
    }
}
