package org.sirsim.grid.internal;

import java.util.Arrays;

/** One bit for every cell of the grid, stored tile by tile. */
final class Plane {
    private static final int SIDE = Tiling.SIDE;

    private final Tiling tiling;
    private final long[] words;

    Plane(Tiling tiling) {
        this.tiling = tiling;
        words = new long[tiling.tiles() * SIDE];
    }

    int size() {
        return words.length;
    }

    long word(int index) {
        return words[index];
    }

    void flip(int index, long lanes) {
        words[index] ^= lanes;
    }

    /** Returns 1 if a cell is set, and otherwise 0. A shift takes its distance modulo 64, which picks the lane. */
    long bit(int x, int y) {
        return words[tiling.wordAt(x, y)] >>> x & 1;
    }

    void read(int tile, long[] cells) {
        System.arraycopy(words, tile * SIDE, cells, 0, SIDE);
    }

    void read(Batch batch, long[] cells) {
        for (int t = 0; t < batch.size(); t++) {
            System.arraycopy(words, batch.tile(t) * SIDE, cells, t * SIDE, SIDE);
        }
    }

    /** Copies consecutive words. */
    void read(int index, long[] into, int offset, int count) {
        System.arraycopy(words, index, into, offset, count);
    }

    void write(int tile, long[] cells) {
        System.arraycopy(cells, 0, words, tile * SIDE, SIDE);
    }

    void write(Batch batch, long[] cells) {
        for (int t = 0; t < batch.size(); t++) {
            System.arraycopy(cells, t * SIDE, words, batch.tile(t) * SIDE, SIDE);
        }
    }

    void copyTile(int tile, Plane source) {
        System.arraycopy(source.words, tile * SIDE, words, tile * SIDE, SIDE);
    }

    void clear() {
        Arrays.fill(words, 0);
    }

    boolean isEmpty(int tile) {
        for (int i = tile * SIDE; i < (tile + 1) * SIDE; i++) {
            if (words[i] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Moves some of a tile's set cells, whose row 0 is at an offset, to another plane. It returns how many they are. */
    int move(int tile, long[] cells, int offset, Plane to) {
        int count = 0;
        for (int y = 0; y < SIDE; y++) {
            count += move(tile * SIDE + y, cells[offset + y], to);
        }
        return count;
    }

    /** Does the same for one word. */
    int move(int index, long lanes, Plane to) {
        words[index] ^= lanes;
        to.words[index] |= lanes;
        return Long.bitCount(lanes);
    }

    /** Counts the set cells of a block, which excludes its right and bottom bounds. */
    long count(int left, int top, int right, int bottom) {
        long count = 0;
        for (int x = left; x < right; x += SIDE - x % SIDE) {
            long lanes = Tiling.lanes(Math.min(right - x, SIDE - x % SIDE)) << x;
            for (int y = top; y < bottom; y++) {
                count += Long.bitCount(words[tiling.wordAt(x, y)] & lanes);
            }
        }
        return count;
    }
}
