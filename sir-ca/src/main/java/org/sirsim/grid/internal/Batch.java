package org.sirsim.grid.internal;

import org.sirsim.internal.math.random.Hash;

/** A few tiles that are worked on together. Their cells lie end to end in one array, 64 words to a tile. */
final class Batch {
    /** Enough for loops to be worth vector instructions, and few enough to stay in the processor's first cache. */
    static final int MOST_TILES = 8;

    private final int[] listed;
    private final int first;
    private final int size;

    /** Takes the next tiles from a part of a list. */
    Batch(int[] listed, int from, int to) {
        this.listed = listed;
        first = from;
        size = Math.min(MOST_TILES, to - from);
    }

    /** Returns the words that the largest batch of a grid takes. */
    static int room(Tiling tiling) {
        return Math.min(MOST_TILES, tiling.tiles()) * Tiling.SIDE;
    }

    int size() {
        return size;
    }

    int words() {
        return size * Tiling.SIDE;
    }

    int tile(int index) {
        return listed[first + index];
    }

    /** Returns the index, in a plane, of one of the batch's words. */
    int wordAt(int word) {
        return tile(word / Tiling.SIDE) * Tiling.SIDE + word % Tiling.SIDE;
    }

    /** Returns each tile's own random key. */
    long[] keys(long key) {
        long[] keys = new long[size];
        for (int i = 0; i < size; i++) {
            keys[i] = Hash.at(key, tile(i));
        }
        return keys;
    }
}
