package org.sirsim.grid.internal;

import java.util.Arrays;

/** A tile of one plane with its surroundings: a radius of rows above and below, and the words to either side. */
final class Halo {
    private static final int SIDE = Tiling.SIDE;

    /** Row y of the tile is at index y + radius. */
    final long[] centre;

    final long[] west;
    final long[] east;

    private final Tiling tiling;
    private final Geometry geometry;
    private final long[] spare;

    Halo(Tiling tiling) {
        this.tiling = tiling;
        geometry = tiling.geometry();
        centre = new long[SIDE + 2 * geometry.radius()];
        west = new long[centre.length];
        east = new long[centre.length];
        spare = new long[centre.length];
    }

    void load(Plane plane, int tile) {
        int left = tiling.left(tile);
        int top = tiling.top(tile) - geometry.radius();
        loadColumns(plane, left - SIDE, top, west);
        loadColumns(plane, left, top, centre);
        loadColumns(plane, left + SIDE, top, east);
    }

    /** Loads the 64 columns from {@code left}, which are in pieces where a width that is no multiple of 64 wraps. */
    private void loadColumns(Plane plane, int left, int top, long[] into) {
        int x = geometry.column(left);
        if (x < 0) {
            Arrays.fill(into, 0);
        } else if (!geometry.wraps() || (x % SIDE == 0 && x + SIDE <= geometry.width())) {
            loadStrip(plane, x, top, into);
        } else {
            Arrays.fill(into, 0);
            for (int lane = 0; lane < SIDE; ) {
                x = geometry.column(left + lane);
                loadStrip(plane, x, top, spare);
                for (int y = 0; y < into.length; y++) {
                    into[y] |= spare[y] >>> x << lane;
                }
                lane += Math.min(SIDE - x % SIDE, geometry.width() - x);
            }
        }
    }

    /** Loads the words that hold column x, from row {@code top} down. */
    private void loadStrip(Plane plane, int x, int top, long[] into) {
        for (int done = 0; done < into.length; ) {
            int y = geometry.row(top + done);
            if (y < 0) {
                into[done++] = 0;
            } else {
                int run = Math.min(into.length - done, Math.min(SIDE - y % SIDE, geometry.height() - y));
                plane.read(tiling.wordAt(x, y), into, done, run);
                done += run;
            }
        }
    }

    /** Returns, for each lane of a row, the cell that is {@code distance} columns to its left. */
    long toTheLeft(int row, int distance) {
        return centre[row] << distance | west[row] >>> -distance;
    }

    /** Returns, for each lane of a row, the cell that is {@code distance} columns to its right. */
    long toTheRight(int row, int distance) {
        return centre[row] >>> distance | east[row] << -distance;
    }

    /** Returns a set of rows that holds every cell of the tile that is next to a set cell. The radius must be 1. */
    long rowsInReach() {
        long rows = Tiling.rowsOf(centre, 1);
        if (rows == Tiling.ALL_ROWS) {
            return rows;
        }
        for (int y = 0; y < spare.length; y++) {
            spare[y] = west[y] >>> (SIDE - 1) | (east[y] & 1);
        }
        rows |= Tiling.rowsOf(spare, 1);
        long above = Tiling.isAny(centre[0] | spare[0]);
        long below = Tiling.isAny(centre[SIDE + 1] | spare[SIDE + 1]);
        return rows | rows << 1 | rows >>> 1 | above | below << (SIDE - 1);
    }
}
