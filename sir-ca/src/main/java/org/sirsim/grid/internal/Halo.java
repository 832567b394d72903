package org.sirsim.grid.internal;

import java.util.Arrays;

/** Some tiles of one plane, each with its surroundings: a radius of rows above and below, and the words to either side. */
final class Halo {
    private static final int SIDE = Tiling.SIDE;

    /** The tiles lie end to end, each with its extra rows. */
    final long[] centre;

    final long[] west;
    final long[] east;

    private final Tiling tiling;
    private final Geometry geometry;
    private final int height;
    private final long[] spare;
    private int tiles;

    Halo(Tiling tiling) {
        this.tiling = tiling;
        geometry = tiling.geometry();
        height = SIDE + 2 * geometry.radius();
        centre = new long[Batch.room(tiling) / SIDE * height];
        west = new long[centre.length];
        east = new long[centre.length];
        spare = new long[height];
    }

    int words() {
        return tiles * height;
    }

    void load(Plane plane, Batch batch) {
        tiles = batch.size();
        for (int t = 0; t < tiles; t++) {
            int left = tiling.left(batch.tile(t));
            int top = tiling.top(batch.tile(t)) - geometry.radius();
            loadColumns(plane, left - SIDE, top, west, t * height);
            loadColumns(plane, left, top, centre, t * height);
            loadColumns(plane, left + SIDE, top, east, t * height);
        }
    }

    /** Loads the 64 columns from {@code left}, which are in pieces where a width that is no multiple of 64 wraps. */
    private void loadColumns(Plane plane, int left, int top, long[] into, int offset) {
        int x = geometry.column(left);
        if (x >= 0 && (!geometry.wraps() || (x % SIDE == 0 && x + SIDE <= geometry.width()))) {
            loadStrip(plane, x, top, into, offset);
            return;
        }
        Arrays.fill(into, offset, offset + height, 0);
        for (int lane = 0; lane < SIDE && x >= 0; ) {
            x = geometry.column(left + lane);
            loadStrip(plane, x, top, spare, 0);
            for (int y = 0; y < height; y++) {
                into[offset + y] |= spare[y] >>> x << lane;
            }
            lane += Tiling.run(x, geometry.width());
        }
    }

    /** Loads the words that hold column x, from row {@code top} down. */
    private void loadStrip(Plane plane, int x, int top, long[] into, int offset) {
        for (int done = 0; done < height; ) {
            int y = geometry.row(top + done);
            int run = Math.min(height - done, Tiling.run(y, geometry.height()));
            if (run == 1) {
                into[offset + done] = y < 0 ? 0 : plane.word(tiling.wordAt(x, y));
            } else {
                plane.read(tiling.wordAt(x, y), into, offset + done, run);
            }
            done += run;
        }
    }

    /** Fills in, for each cell, the one that is {@code distance} columns to its left. */
    void toTheLeft(int distance, long[] into) {
        join(centre, west, distance, into, words());
    }

    /** Fills in, for each cell, the one that is {@code distance} columns to its right. */
    void toTheRight(int distance, long[] into) {
        join(east, centre, SIDE - distance, into, words());
    }

    private static void join(long[] high, long[] low, int shift, long[] into, int words) {
        int rest = SIDE - shift;
        for (int i = 0; i < words; i++) {
            into[i] = high[i] << shift | low[i] >>> rest;
        }
    }

    /** Cuts out of something laid out as the halo the rows that lie {@code dy} below the tiles' own, and returns them. */
    long[] cut(long[] rows, int dy, long[] into) {
        for (int t = 0; t < tiles; t++) {
            System.arraycopy(rows, t * height + geometry.radius() + dy, into, t * SIDE, SIDE);
        }
        return into;
    }
}
