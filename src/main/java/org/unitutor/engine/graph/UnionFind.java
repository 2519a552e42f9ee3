package org.unitutor.engine.graph;

import java.util.Arrays;

/** Disjoint classes of nodes. The caller says which root survives a merge, and paths are halved as they are walked. */
final class UnionFind {
    private final int[] parent;

    UnionFind(int size) {
        parent = new int[size];
        Arrays.setAll(parent, node -> node);
    }

    int find(int node) {
        int current = node;
        while (parent[current] != current) {
            parent[current] = parent[parent[current]];
            current = parent[current];
        }
        return current;
    }

    void link(int root, int survivor) {
        parent[root] = survivor;
    }
}
