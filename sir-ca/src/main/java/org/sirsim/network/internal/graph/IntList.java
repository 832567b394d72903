package org.sirsim.network.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing list of ints, without boxes. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** Keeps, in order, the values that pass a test. */
    public void retain(IntPredicate test) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (test.test(values[i])) {
                values[kept++] = values[i];
            }
        }
        size = kept;
    }
}
