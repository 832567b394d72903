package org.sirsim.grid.internal;

import org.sirsim.grid.Grid;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.KeyReader;

/** The size of a lattice, and who is whose neighbour on it. */
public record Geometry(int width, int height, Grid.Neighborhood neighborhood, int radius, boolean wraps) {
    private static final long MOST_CELLS = 1L << 32;

    /** Reads the neighbourhood of a lattice whose size and edges are known. */
    public static Geometry read(KeyReader keys, int width, int height, boolean wraps) {
        Geometry geometry = new Geometry(width, height, keys.get(Grid.NEIGHBORHOOD), keys.get(Grid.RADIUS), wraps);
        if (geometry.cells() > MOST_CELLS) {
            throw keys.refuse(
                    width > height ? Grid.WIDTH : Grid.HEIGHT,
                    width + " by " + height + " is over the limit of " + Numbers.grouped(MOST_CELLS) + " cells");
        }
        int least = 2 * geometry.radius + 1;
        if (wraps && Math.min(width, height) < least) {
            throw keys.refuse(
                    Grid.EDGES,
                    "on " + width + " by " + height + " cells the neighborhood would overlap itself. With radius "
                            + geometry.radius + ", both sides must be " + least + " or more");
        }
        return geometry;
    }

    public long cells() {
        return (long) width * height;
    }

    /** Returns the distance of an offset, as the neighbourhood measures it. */
    public int distance(int dx, int dy) {
        return neighborhood == Grid.Neighborhood.MOORE
                ? Math.max(Math.abs(dx), Math.abs(dy))
                : Math.abs(dx) + Math.abs(dy);
    }

    /** Returns how far the neighbourhood reaches sideways, {@code dy} rows from its centre. */
    public int reach(int dy) {
        return neighborhood == Grid.Neighborhood.MOORE ? radius : radius - Math.abs(dy);
    }

    public int neighbors() {
        return neighborhood == Grid.Neighborhood.MOORE ? 4 * radius * (radius + 1) : 2 * radius * (radius + 1);
    }

    /** Returns the column that x stands for, or -1 beyond a closed edge. */
    public int column(int x) {
        return within(x, width);
    }

    /** Returns the row that y stands for, or -1 beyond a closed edge. */
    public int row(int y) {
        return within(y, height);
    }

    private int within(int index, int size) {
        return index >= 0 && index < size ? index : wraps ? Math.floorMod(index, size) : -1;
    }
}
