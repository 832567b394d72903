package org.sirsim.grid.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.sirsim.disease.internal.Compartments;

/** Who is where: a plane for each compartment, and an index of the tiles that may hold each. */
final class Board {
    private final Tiling tiling;
    private final Compartments compartments;
    private final Plane[] planes;
    /** For each tile, a set that includes every compartment in it. The worker who has a tile keeps this up. */
    private final long[] present;

    private final long[] indexed;
    private final BitSet[] holding;

    Board(Tiling tiling, Compartments compartments) {
        this.tiling = tiling;
        this.compartments = compartments;
        planes = new Plane[compartments.size()];
        Arrays.setAll(planes, c -> new Plane(tiling));
        present = new long[tiling.tiles()];
        indexed = new long[tiling.tiles()];
        holding = new BitSet[planes.length];
        Arrays.setAll(holding, c -> new BitSet(tiling.tiles()));
    }

    Tiling tiling() {
        return tiling;
    }

    Compartments compartments() {
        return compartments;
    }

    Plane plane(int compartment) {
        return planes[compartment];
    }

    long present(int tile) {
        return present[tile];
    }

    /** Notes that someone has entered a tile, or a compartment within it. */
    void arrive(int tile, int compartment) {
        present[tile] |= 1L << compartment;
    }

    /** Drops the compartments that a tile no longer holds. */
    void review(int tile) {
        for (long rest = present[tile]; rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            if (planes[c].isEmpty(tile)) {
                present[tile] &= ~(1L << c);
            }
        }
    }

    /** Builds the index once the people are seated, and returns their counts. */
    double[] takeStock() {
        double[] counts = new double[planes.length];
        for (int tile = 0; tile < present.length; tile++) {
            for (int c = 0; c < planes.length; c++) {
                int count = 0;
                for (int y = 0; y < Tiling.SIDE; y++) {
                    count += Long.bitCount(planes[c].word(tile * Tiling.SIDE + y));
                }
                counts[c] += count;
                present[tile] |= count > 0 ? 1L << c : 0;
            }
            reindex(tile);
        }
        return counts;
    }

    /** Brings the index up to date for a tile. Only one thread may do this at a time. */
    void reindex(int tile) {
        for (long changed = present[tile] ^ indexed[tile]; changed != 0; changed &= changed - 1) {
            holding[Long.numberOfTrailingZeros(changed)].flip(tile);
        }
        indexed[tile] = present[tile];
    }

    /** Returns a new set of the tiles that may hold any of these compartments. */
    BitSet tilesWith(long set) {
        BitSet tiles = new BitSet();
        for (long rest = set; rest != 0; rest &= rest - 1) {
            tiles.or(holding[Long.numberOfTrailingZeros(rest)]);
        }
        return tiles;
    }

    /** Returns the compartment of the person in a cell, or -1 if it is empty. */
    int compartmentAt(int x, int y) {
        for (long rest = present[tiling.tileAt(x, y)]; rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            if (planes[c].bit(x, y) != 0) {
                return c;
            }
        }
        return -1;
    }
}
