package org.sirsim.grid.internal;

import org.sirsim.random.internal.Hash;

/**
 * Gives each marked cell of a tile the same chance, 64 cells to a word.
 *
 * <p>A cell is hit if its uniform number U is below the chance p. The two are compared one binary digit at a time from
 * the top, and a random word supplies that digit of U for 64 cells at once. Each digit settles half the open cells,
 * so a word is done after a few, yet the chance is exact to 63 binary places. Digits go four to a pass, over a list of
 * the rows that are still open, which leaves no branch for the processor to guess.
 */
final class RandomMask {
    private static final int SIDE = Tiling.SIDE;
    /** In the tile's stream of random words, each digit has one for each of the 64 rows. */
    private static final long ONE_DIGIT = Hash.STRIDE << 6;

    private static final long TWO_DIGITS = ONE_DIGIT << 1;

    private final long[] open = new long[SIDE + 1];
    private final int[] rows = new int[SIDE + 1];

    /** Adds to {@code hits} each of the {@code cells}, with the given chance. */
    void draw(double chance, long key, long[] cells, long[] hits) {
        draw(chance, key, cells, cells, hits);
    }

    /** Adds to {@code hits} each cell that is in both {@code cells} and {@code filter}, with the given chance. */
    void draw(double chance, long key, long[] cells, long[] filter, long[] hits) {
        if (chance >= 1) {
            for (int y = 0; y < SIDE; y++) {
                hits[y] |= cells[y] & filter[y];
            }
            return;
        }
        int count = 0;
        for (int y = 0; y < SIDE; y++) {
            long lanes = cells[y] & filter[y];
            open[count] = lanes;
            rows[count] = y;
            count += isAny(lanes);
        }
        long counter = key;
        for (long digits = (long) (chance * 0x1p63) << 1; digits != 0 && count > 0; digits <<= 4) {
            count = compareFourDigits(digits, counter, count, hits);
            counter += TWO_DIGITS << 1;
        }
    }

    /** Returns how many rows are still open. A random bit of 1 says that U's digit equals p's. */
    private int compareFourDigits(long digits, long counter, int count, long[] hits) {
        long first = digits >> 63;
        long second = digits << 1 >> 63;
        long third = digits << 2 >> 63;
        long fourth = digits << 3 >> 63;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int y = rows[i];
            long place = counter + y * Hash.STRIDE;
            long tied0 = open[i];
            long tied1 = tied0 & Hash.mix(place);
            long tied2 = tied1 & Hash.mix(place + ONE_DIGIT);
            long tied3 = tied2 & Hash.mix(place + TWO_DIGITS);
            long tied4 = tied3 & Hash.mix(place + TWO_DIGITS + ONE_DIGIT);
            // Where the digits first differ, U is the smaller if p has the 1.
            hits[y] |= ((tied0 ^ tied1) & first)
                    | ((tied1 ^ tied2) & second)
                    | ((tied2 ^ tied3) & third)
                    | ((tied3 ^ tied4) & fourth);
            open[kept] = tied4;
            rows[kept] = y;
            kept += isAny(tied4);
        }
        return kept;
    }

    /** Returns 1 if any lane is set, and otherwise 0. */
    private static int isAny(long lanes) {
        return (int) ((lanes | -lanes) >>> 63);
    }
}
