package org.sirsim.grid.internal;

import java.util.Arrays;

/** Counts k, the set neighbours of each cell of a tile, in binary: one tile of bits for each digit of k. */
final class NeighborCount {
    private static final int SIDE = Tiling.SIDE;

    private final Geometry geometry;
    private final Halo halo;
    private final long[][] digits;
    /** For each row of the halo, the binary count of the cells within some reach to the left and right. */
    private final long[][] rowSums;

    private final long[] carry;
    private long rows;
    private int highest;

    NeighborCount(Tiling tiling) {
        geometry = tiling.geometry();
        halo = new Halo(tiling);
        digits = new long[digitsOf(geometry.neighbors())][SIDE];
        rowSums = new long[digitsOf(2 * geometry.radius() + 1)][halo.centre.length];
        carry = new long[halo.centre.length];
    }

    static int digitsOf(int largest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    }

    /** Returns the digits, lowest first. They hold until the next count. */
    long[][] count(Plane plane, int tile) {
        halo.load(plane, tile);
        if (geometry.neighbors() == 8) {
            rows = halo.rowsInReach();
            highest = 0;
            for (long rest = rows; rest != 0; rest &= rest + Long.lowestOneBit(rest)) {
                countEight(
                        Long.numberOfTrailingZeros(rest), Long.numberOfTrailingZeros(rest + Long.lowestOneBit(rest)));
            }
        } else {
            countAny();
            rows = Tiling.ALL_ROWS;
            highest = digits.length - 1;
        }
        return digits;
    }

    /** Returns the set of rows in which a digit of the last count may be set. Its words in other rows mean nothing. */
    long rowsOf(int digit) {
        return digit <= highest ? rows : 0;
    }

    /** Adds up the usual eight neighbours, from one row up to another, with full adders: three above, two beside and three below. */
    private void countEight(int from, int to) {
        long anyTwos = 0;
        long anyFours = 0;
        long anyEights = 0;
        long[] ones = digits[0];
        long[] twos = digits[1];
        long[] fours = digits[2];
        long[] eights = digits[3];
        long aboveOnes = halo.toTheLeft(from, 1) ^ halo.centre[from] ^ halo.toTheRight(from, 1);
        long aboveTwos = majority(halo.toTheLeft(from, 1), halo.centre[from], halo.toTheRight(from, 1));
        long self = halo.centre[from + 1];
        long besideOnes = halo.toTheLeft(from + 1, 1) ^ halo.toTheRight(from + 1, 1);
        long besideTwos = halo.toTheLeft(from + 1, 1) & halo.toTheRight(from + 1, 1);
        for (int y = from; y < to; y++) {
            long below = halo.centre[y + 2];
            long left = halo.toTheLeft(y + 2, 1);
            long right = halo.toTheRight(y + 2, 1);
            long belowOnes = left ^ right ^ below;
            long belowTwos = majority(left, right, below);

            long carried = majority(aboveOnes, besideOnes, belowOnes);
            long someTwos = aboveTwos ^ besideTwos ^ belowTwos;
            long someFours = majority(aboveTwos, besideTwos, belowTwos);
            ones[y] = aboveOnes ^ besideOnes ^ belowOnes;
            twos[y] = someTwos ^ carried;
            fours[y] = someFours ^ (someTwos & carried);
            eights[y] = someFours & someTwos & carried;

            anyTwos |= twos[y];
            anyFours |= someFours | (someTwos & carried);
            anyEights |= eights[y];
            aboveOnes = besideOnes ^ self;
            aboveTwos = besideTwos | (besideOnes & self);
            self = below;
            besideOnes = left ^ right;
            besideTwos = left & right;
        }
        highest = Math.max(highest, anyEights != 0 ? 3 : anyFours != 0 ? 2 : Tiling.isAny(anyTwos));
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
        System.arraycopy(halo.centre, 0, rowSums[0], 0, carry.length);
        for (int reach = 0; reach <= radius; reach++) {
            if (reach > 0) {
                widen(reach);
            }
            for (int dy = -radius; dy <= radius; dy++) {
                if (geometry.reach(dy) == reach) {
                    addRows(radius + dy);
                }
            }
        }
        // The middle row counted the cell itself.
        System.arraycopy(halo.centre, radius, carry, 0, SIDE);
        for (long[] digit : digits) {
            for (int y = 0; y < SIDE; y++) {
                digit[y] ^= carry[y];
                carry[y] &= digit[y];
            }
        }
    }

    private void widen(int reach) {
        long[] ones = rowSums[0];
        for (int y = 0; y < carry.length; y++) {
            long left = halo.toTheLeft(y, reach);
            long right = halo.toTheRight(y, reach);
            carry[y] = majority(ones[y], left, right);
            ones[y] ^= left ^ right;
        }
        rippleCarry(rowSums, 1);
    }

    private void addRows(int offset) {
        Arrays.fill(carry, 0);
        for (int d = 0; d < rowSums.length; d++) {
            long[] digit = digits[d];
            long[] added = rowSums[d];
            for (int y = 0; y < SIDE; y++) {
                long sum = digit[y] ^ added[y + offset] ^ carry[y];
                carry[y] = majority(digit[y], added[y + offset], carry[y]);
                digit[y] = sum;
            }
        }
        rippleCarry(digits, rowSums.length);
    }

    private void rippleCarry(long[][] number, int fromDigit) {
        for (int d = fromDigit; d < number.length; d++) {
            long[] digit = number[d];
            for (int y = 0; y < digit.length; y++) {
                digit[y] ^= carry[y];
                carry[y] &= ~digit[y];
            }
        }
    }

    /** Returns the carry of a full adder. */
    static long majority(long a, long b, long c) {
        return (a & b) | ((a ^ b) & c);
    }
}
