package org.unitutor.engine.graph;

import java.util.Arrays;

/** A growing list of ints, also used as a stack. */
final class IntList {
    private int[] items = new int[16];
    private int size;

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + size / 2);
        }
        items[size++] = item;
    }

    int get(int index) {
        return items[index];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    int pop() {
        return items[--size];
    }

    void truncate(int length) {
        size = length;
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }
}
