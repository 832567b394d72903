package org.sirsim.grid.internal;

import java.util.Arrays;

/** Counts k, the set neighbours of each cell of some tiles, in binary: one set of cells for each digit of k. */
final class NeighborCount {
    private final Geometry geometry;
    private final Halo halo;
    private final long[][] digits;

    /** For each row of the halo, the binary count of the cells within some reach to the left and right. */
    private final long[][] rowSums;

    private final long[] carry;
    private final long[] added;
    private int words;

    NeighborCount(Tiling tiling) {
        geometry = tiling.geometry();
        halo = new Halo(tiling);
        digits = new long[digitsOf(geometry.neighbors())][Batch.room(tiling)];
        rowSums = new long[digitsOf(2 * geometry.radius() + 1)][halo.centre.length];
        carry = new long[halo.centre.length];
        added = new long[halo.centre.length];
    }

    static int digitsOf(int largest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    }

    /** Returns the digits, lowest first. They hold until the next count. */
    long[][] count(Plane plane, Batch batch) {
        halo.load(plane, batch);
        words = batch.words();
        if (geometry.neighbors() == 8) {
            countEight(digits[0], digits[1], digits[2], digits[3]);
        } else {
            countAny();
        }
        return digits;
    }

    /** Adds up the usual eight neighbours: two beside, three above and three below. */
    private void countEight(long[] ones, long[] twos, long[] fours, long[] eights) {
        long[] rowOnes = halo.west;
        long[] rowTwos = halo.east;
        halo.toTheLeft(1, rowOnes);
        halo.toTheRight(1, rowTwos);
        Cells.add(rowOnes, rowTwos, halo.words());
        halo.cut(rowOnes, 0, ones);
        halo.cut(rowTwos, 0, twos);

        Cells.add(rowOnes, halo.centre, halo.words());
        Cells.flip(rowTwos, halo.centre, halo.words());
        Cells.add(ones, halo.cut(rowOnes, -1, eights), halo.cut(rowOnes, 1, added), words);
        Cells.add(twos, halo.cut(rowTwos, -1, fours), halo.cut(rowTwos, 1, added), words);

        // Until these last two additions, eights holds the carry from the ones.
        Cells.add(twos, eights, words);
        Cells.add(fours, eights, words);
    }

    /** Widens a sum along each row, and adds in each row of the neighbourhood when the sum is as wide as that row. */
    private void countAny() {
        int radius = geometry.radius();
        for (long[] digit : digits) {
            Arrays.fill(digit, 0);
        }
        for (long[] digit : rowSums) {
            Arrays.fill(digit, 0);
        }
        System.arraycopy(halo.centre, 0, rowSums[0], 0, halo.words());
        for (int reach = 0; reach <= radius; reach++) {
            if (reach > 0) {
                widen(reach);
            }
            for (int dy = -radius; dy <= radius; dy++) {
                if (geometry.reach(dy) == reach) {
                    addRows(dy);
                }
            }
        }
        // The middle row counted the cell itself.
        halo.cut(halo.centre, 0, carry);
        for (long[] digit : digits) {
            Cells.subtract(digit, carry, words);
        }
    }

    private void widen(int reach) {
        halo.toTheLeft(reach, carry);
        halo.toTheRight(reach, added);
        Cells.add(rowSums[0], carry, added, halo.words());
        for (int d = 1; d < rowSums.length; d++) {
            Cells.add(rowSums[d], carry, halo.words());
        }
    }

    private void addRows(int dy) {
        Cells.add(digits[0], halo.cut(rowSums[0], dy, carry), words);
        for (int d = 1; d < digits.length; d++) {
            if (d < rowSums.length) {
                Cells.add(digits[d], carry, halo.cut(rowSums[d], dy, added), words);
            } else {
                Cells.add(digits[d], carry, words);
            }
        }
    }
}
