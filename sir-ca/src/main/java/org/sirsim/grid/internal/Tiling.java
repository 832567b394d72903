package org.sirsim.grid.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Cuts a grid into tiles of 64 by 64 cells. A tile is 64 words, one for each row, and bit i of a word (a lane) is the
 * tile's column i. Tiles at the right and bottom borders may be only partly used.
 */
final class Tiling {
    static final int SIDE = 64;

    /** The set of all a tile's rows. */
    static final long ALL_ROWS = -1;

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

    /** Adds to {@code near} every tile that has a cell within the neighbourhood's radius of this tile. */
    void markAround(int tile, BitSet near) {
        int left = left(tile);
        int top = top(tile);
        int radius = geometry.radius();
        int right = left + columns(tile) - 1;
        int bottom = top + rows(tile) - 1;
        // A last tile can be narrower than the radius, so the nearest and the farthest cell are both looked up.
        for (int y : new int[] {top - radius, top - 1, top, bottom + 1, bottom + radius}) {
            int row = geometry.row(y);
            for (int x : new int[] {left - radius, left - 1, left, right + 1, right + radius}) {
                int column = geometry.column(x);
                if (row >= 0 && column >= 0) {
                    near.set(tileAt(column, row));
                }
            }
        }
    }

    /** Returns 1 if any lane is set, and otherwise 0, with no branch for the processor to guess. */
    static int isAny(long lanes) {
        return (int) ((lanes | -lanes) >>> 63);
    }

    /** Returns a set of rows that holds all these cells of a tile, whose row 0 is at an offset. Loops over it skip the rest. */
    static long rowsOf(long[] cells, int offset) {
        // Where a sample of rows all have some, skipping the others would cost more than it saves.
        if (isAny(cells[offset + 5]) + isAny(cells[offset + 21]) + isAny(cells[offset + 37]) + isAny(cells[offset + 53])
                >= 3) {
            return ALL_ROWS;
        }
        long rows = 0;
        for (int y = SIDE - 1; y >= 0; y--) {
            rows = rows << 1 | isAny(cells[offset + y]);
        }
        return rows;
    }
}
