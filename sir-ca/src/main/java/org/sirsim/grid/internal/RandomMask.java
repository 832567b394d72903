package org.sirsim.grid.internal;

import java.util.Arrays;
import org.sirsim.random.internal.Hash;

/**
 * Gives each marked cell of some tiles the same chance, 64 cells to a word.
 *
 * <p>A cell is hit if its uniform number U is below the chance p. The two are compared one binary digit at a time from
 * the top, and a random word supplies that digit of U for 64 cells at once. Each digit settles half the open cells,
 * so a word is done after a few, yet the chance is exact to 63 binary places.
 *
 * <p>The words that are still open lie side by side, and each digit is one small loop over them, which the compiler turns
 * into vector instructions. It does not if the loop grows, so measure after any change.
 */
final class RandomMask {
    private static final int SIDE = Tiling.SIDE;

    /** In a tile's stream of random words, each digit has one for each of the 64 rows. */
    private static final long ONE_DIGIT = Hash.STRIDE << 6;

    private static final int DIGITS_AT_A_TIME = 4;

    /** A shorter list is finished word by word. Short loops would also teach the compiler to use narrow vectors. */
    private static final int FEW = 64;

    /** For each word in the list: its open cells, those that are hit, its place in its stream and its place in the result. */
    private final long[] open;

    private final long[] hit;
    private final long[] counters;
    private final int[] places;
    private int count;

    /** Makes room for so many tiles at once. */
    RandomMask(int tiles) {
        open = new long[tiles * SIDE + 1];
        hit = new long[open.length];
        counters = new long[open.length];
        places = new int[open.length];
    }

    /** Adds to {@code hits} each of one tile's {@code cells}, with the given chance. */
    void draw(double chance, long key, long[] cells, long[] hits) {
        offer(0, key, -1, cells, cells);
        draw(chance, hits);
    }

    /** Lists for the next draw the cells, in a set of a tile's rows, that are in both {@code cells} and {@code filter}. */
    void offer(int slot, long key, long rows, long[] cells, long[] filter) {
        if (rows == -1) {
            offerAll(slot, key, cells, filter);
            return;
        }
        int listed = count;
        for (long rest = rows; rest != 0; rest &= rest - 1) {
            int y = Long.numberOfTrailingZeros(rest);
            listed = list(listed, cells[y] & filter[y], key + y * Hash.STRIDE, slot * SIDE + y);
        }
        count = listed;
    }

    /** Adds to {@code hits}, which has the slots' tiles end to end, each listed cell with the given chance. */
    void draw(double chance, long[] hits) {
        long offset = 0;
        long digits = chance >= 1 ? 0 : (long) (chance * 0x1p63) << 1;
        while (digits != 0 && count >= FEW) {
            // Where the digits first differ, U is the smaller if p has the 1: those hit drop out during a run of 1s.
            Arrays.fill(hit, 0, count, 0);
            boolean inRun = false;
            for (int d = 0; d < DIGITS_AT_A_TIME; d++, digits <<= 1, offset += ONE_DIGIT) {
                if (inRun != (digits < 0)) {
                    flip(hit, open, count);
                    inRun = !inRun;
                }
                keepTies(open, counters, offset, count);
            }
            if (inRun) {
                flip(hit, open, count);
            }
            settle(hits);
        }
        for (int i = 0; i < count; i++) {
            hits[places[i]] |= chance >= 1 ? open[i] : finish(open[i], digits, counters[i] + offset);
        }
        count = 0;
    }

    /** Takes one word through the digits that are left, and returns its hits. */
    private static long finish(long cells, long digits, long counter) {
        long hits = 0;
        for (long open = cells, rest = digits, place = counter;
                open != 0 && rest != 0;
                rest <<= 2, place += 2 * ONE_DIGIT) {
            long tied = open & Hash.mix(place);
            long tiedAgain = tied & Hash.mix(place + ONE_DIGIT);
            hits |= ((open ^ tied) & (rest >> 63)) | ((tied ^ tiedAgain) & (rest << 1 >> 63));
            open = tiedAgain;
        }
        return hits;
    }

    /** A random bit of 1 says that U's digit equals p's. */
    private static void keepTies(long[] open, long[] counters, long offset, int count) {
        for (int i = 0; i < count; i++) {
            open[i] &= Hash.mix(counters[i] + offset);
        }
    }

    private static void flip(long[] hit, long[] open, int count) {
        for (int i = 0; i < count; i++) {
            hit[i] ^= open[i];
        }
    }

    /** Hands over the hits, and drops from the list the words that have no open cell left. */
    private void settle(long[] hits) {
        int kept = 0;
        for (int i = 0, listed = count; i < listed; i++) {
            hits[places[i]] |= hit[i];
            kept = list(kept, open[i], counters[i], places[i]);
        }
        count = kept;
    }

    private void offerAll(int slot, long key, long[] cells, long[] filter) {
        int listed = count;
        long counter = key;
        for (int y = 0; y < SIDE; y++, counter += Hash.STRIDE) {
            listed = list(listed, cells[y] & filter[y], counter, slot * SIDE + y);
        }
        count = listed;
    }

    /** Writes a word at a position in the list, and returns the next position. That is the same one if it has no open cell. */
    private int list(int position, long lanes, long counter, int place) {
        open[position] = lanes;
        counters[position] = counter;
        places[position] = place;
        return position + Tiling.isAny(lanes);
    }
}
