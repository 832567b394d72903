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

    /** Copies consecutive words. */
    void read(int index, long[] into, int offset, int count) {
        System.arraycopy(words, index, into, offset, count);
    }

    void write(int tile, long[] cells) {
        System.arraycopy(cells, 0, words, tile * SIDE, SIDE);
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

    /** Moves some of a tile's set cells to another plane, and returns how many they are. */
    int move(int tile, long[] cells, Plane to) {
        return move(tile, Tiling.ALL_ROWS, cells, to);
    }

    /** Does the same for cells that are all in a set of rows. */
    int move(int tile, long rows, long[] cells, Plane to) {
        int count = 0;
        if (rows == Tiling.ALL_ROWS) {
            for (int y = 0; y < SIDE; y++) {
                count += move(tile * SIDE + y, cells[y], to);
            }
        } else {
            for (long rest = rows; rest != 0; rest &= rest - 1) {
                int y = Long.numberOfTrailingZeros(rest);
                count += move(tile * SIDE + y, cells[y], to);
            }
        }
        return count;
    }

    private int move(int index, long lanes, Plane to) {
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
