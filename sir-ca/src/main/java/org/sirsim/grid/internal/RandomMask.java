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

    private static final long[] PLACES = places();

    /** With this many rows open, it is quicker to make a pass's words for all the rows, in vector instructions. */
    private static final int MOST_ROWS = 40;

    private final long[] open = new long[SIDE + 1];
    private final int[] rows = new int[SIDE + 1];
    private final long[] words = new long[PLACES.length];

    private static long[] places() {
        long[] places = new long[4 * SIDE];
        for (int i = 0; i < places.length; i++) {
            places[i] = i * Hash.STRIDE;
        }
        return places;
    }

    /** Adds to {@code hits} each of the {@code cells}, with the given chance. */
    void draw(double chance, long key, long[] cells, long[] hits) {
        draw(chance, key, Tiling.ALL_ROWS, cells, cells, hits);
    }

    /** Adds to {@code hits} each cell, in a set of rows, that is in both {@code cells} and {@code filter}, with the given chance. */
    void draw(double chance, long key, long among, long[] cells, long[] filter, long[] hits) {
        int count = listOpenRows(among, cells, filter);
        if (chance >= 1) {
            for (int i = 0; i < count; i++) {
                hits[rows[i]] |= open[i];
            }
            return;
        }
        long counter = key;
        for (long digits = (long) (chance * 0x1p63) << 1; digits != 0 && count > 0; digits <<= 4) {
            count = count < MOST_ROWS
                    ? passOverFew(digits, counter, count, hits)
                    : passOverMost(digits, counter, count, hits);
            counter += TWO_DIGITS << 1;
        }
    }

    private int listOpenRows(long among, long[] cells, long[] filter) {
        int count = 0;
        if (among == Tiling.ALL_ROWS) {
            for (int y = 0; y < SIDE; y++) {
                count = list(count, y, cells[y] & filter[y]);
            }
        } else {
            for (long rest = among; rest != 0; rest &= rest - 1) {
                int y = Long.numberOfTrailingZeros(rest);
                count = list(count, y, cells[y] & filter[y]);
            }
        }
        return count;
    }

    /** Writes a row at a position in the list, and returns the next position: the same one, if the row has no open cell. */
    private int list(int position, int y, long lanes) {
        open[position] = lanes;
        rows[position] = y;
        return position + Tiling.isAny(lanes);
    }

    /** Returns how many rows are still open. */
    private int passOverFew(long digits, long counter, int count, long[] hits) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int y = rows[i];
            long place = counter + y * Hash.STRIDE;
            kept = list(
                    kept,
                    y,
                    compare(
                            open[i],
                            digits,
                            Hash.mix(place),
                            Hash.mix(place + ONE_DIGIT),
                            Hash.mix(place + TWO_DIGITS),
                            Hash.mix(place + TWO_DIGITS + ONE_DIGIT),
                            hits,
                            y));
        }
        return kept;
    }

    private int passOverMost(long digits, long counter, int count, long[] hits) {
        fill(words, counter);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int y = rows[i];
            kept = list(
                    kept,
                    y,
                    compare(
                            open[i],
                            digits,
                            words[y],
                            words[y + SIDE],
                            words[y + 2 * SIDE],
                            words[y + 3 * SIDE],
                            hits,
                            y));
        }
        return kept;
    }

    /** The compiler uses vector instructions only while this loop stays this small. */
    private static void fill(long[] words, long counter) {
        for (int i = 0; i < words.length; i++) {
            words[i] = Hash.mix(counter + PLACES[i]);
        }
    }

    /** Notes a row's hits on four digits, and returns the cells that stay open. A random bit of 1 says that U's digit equals p's. */
    private static long compare(
            long cells, long digits, long first, long second, long third, long fourth, long[] hits, int y) {
        long tied1 = cells & first;
        long tied2 = tied1 & second;
        long tied3 = tied2 & third;
        long tied4 = tied3 & fourth;

        // Where the digits first differ, U is the smaller if p has the 1.
        hits[y] |= ((cells ^ tied1) & digits >> 63)
                | ((tied1 ^ tied2) & digits << 1 >> 63)
                | ((tied2 ^ tied3) & digits << 2 >> 63)
                | ((tied3 ^ tied4) & digits << 3 >> 63);
        return tied4;
    }
}
