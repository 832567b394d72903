package org.sirsim.grid.internal;

import java.util.BitSet;
import org.sirsim.disease.internal.Compartments;

/** Who is where: a plane for each compartment, and an index of the tiles that may hold each. */
final class Board {
    /** With movers in more than this share of the words, going through all is quicker than looking for them. */
    private static final double MANY_MOVERS = 0.1;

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
        present = new long[tiling.tiles()];
        indexed = new long[tiling.tiles()];
        holding = new BitSet[planes.length];
        for (int c = 0; c < planes.length; c++) {
            planes[c] = new Plane(tiling);
            holding[c] = new BitSet(tiling.tiles());
        }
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

    /** Returns a set that includes every compartment in some tiles. */
    long present(Batch batch) {
        long set = 0;
        for (int t = 0; t < batch.size(); t++) {
            set |= present[batch.tile(t)];
        }
        return set;
    }

    /** Moves some people from a plane to a compartment, and returns how many they are. */
    int move(Batch batch, long[] people, Plane from, int to) {
        int count = 0;
        if (Cells.filled(people, batch.words()) > MANY_MOVERS) {
            for (int t = 0; t < batch.size(); t++) {
                int moved = from.move(batch.tile(t), people, t * Tiling.SIDE, planes[to]);
                present[batch.tile(t)] |= (long) Tiling.isAny(moved) << to;
                count += moved;
            }
            return count;
        }
        for (int i = Cells.next(people, 0, batch.words());
                i < batch.words();
                i = Cells.next(people, i + 1, batch.words())) {
            count += from.move(batch.wordAt(i), people[i], planes[to]);
            arrive(batch.tile(i / Tiling.SIDE), to);
        }
        return count;
    }

    /** Notes that someone has entered a tile, or a compartment within it. */
    void arrive(int tile, int compartment) {
        present[tile] |= 1L << compartment;
    }

    /** Drops those of a set of compartments that the tiles no longer hold. */
    void review(Batch batch, long set) {
        for (int t = 0; t < batch.size(); t++) {
            int tile = batch.tile(t);
            for (long rest = present[tile] & set; rest != 0; rest &= rest - 1) {
                int c = Long.numberOfTrailingZeros(rest);
                if (planes[c].isEmpty(tile)) {
                    present[tile] &= ~(1L << c);
                }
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
