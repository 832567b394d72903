package org.sirsim.grid.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Cuts a grid into tiles of 64 by 64 cells. A tile is 64 words, one for each row, and bit i of a word (a lane) is the
 * tile's column i. Tiles at the right and bottom borders may be only partly used.
 */
final class Tiling {
    static final int SIDE = 64;

    private final Geometry geometry;
    private final int across;
    private final int down;

    Tiling(Geometry geometry) {
        this.geometry = geometry;
        across = (geometry.width() + SIDE - 1) / SIDE;
        down = (geometry.height() + SIDE - 1) / SIDE;
    }

    Geometry geometry() {
        return geometry;
    }

    int across() {
        return across;
    }

    int down() {
        return down;
    }

    int tiles() {
        return across * down;
    }

    int tileAt(int x, int y) {
        return y / SIDE * across + x / SIDE;
    }

    /** Returns the index, in a plane, of the word that holds a cell. */
    int wordAt(int x, int y) {
        return tileAt(x, y) * SIDE + y % SIDE;
    }

    int left(int tile) {
        return tile % across * SIDE;
    }

    int top(int tile) {
        return tile / across * SIDE;
    }

    /** Returns how many of a tile's columns are on the grid. */
    int columns(int tile) {
        return Math.min(SIDE, geometry.width() - left(tile));
    }

    /** Returns how many of a tile's rows are on the grid. */
    int rows(int tile) {
        return Math.min(SIDE, geometry.height() - top(tile));
    }

    /** Returns a word with its first {@code count} lanes set, for a count from 1 to 64. */
    static long lanes(int count) {
        return -1L >>> (SIDE - count);
    }

    /** Marks the cells of a tile that are on the grid. */
    void allCells(int tile, long[] cells) {
        Arrays.fill(cells, 0, rows(tile), lanes(columns(tile)));
        Arrays.fill(cells, rows(tile), SIDE, 0);
    }

    /** Adds to {@code near} every tile that has a cell within the neighbourhood's radius of the box around some of a tile's cells. */
    void markAround(int tile, long[] cells, BitSet near) {
        long lanes = 0;
        for (long row : cells) {
            lanes |= row;
        }
        if (lanes == 0) {
            return;
        }
        int first = 0;
        int last = SIDE - 1;
        while (cells[first] == 0) {
            first++;
        }
        while (cells[last] == 0) {
            last--;
        }
        int radius = geometry.radius();
        int left = left(tile) + Long.numberOfTrailingZeros(lanes) - radius;
        int right = left(tile) + SIDE - 1 - Long.numberOfLeadingZeros(lanes) + radius;
        for (int y = top(tile) + first - radius;
                y <= top(tile) + last + radius;
                y += run(geometry.row(y), geometry.height())) {
            for (int x = left; x <= right; x += run(geometry.column(x), geometry.width())) {
                if (geometry.row(y) >= 0 && geometry.column(x) >= 0) {
                    near.set(tileAt(geometry.column(x), geometry.row(y)));
                }
            }
        }
    }

    /** Returns how many rows or columns, from one on, lie in the same tile. Beyond a closed edge it is 1. */
    static int run(int index, int size) {
        return index < 0 ? 1 : Math.min(SIDE - index % SIDE, size - index);
    }

    /** Returns 1 if any lane is set, and otherwise 0, with no branch for the processor to guess. */
    static int isAny(long lanes) {
        return (int) ((lanes | -lanes) >>> 63);
    }
}
