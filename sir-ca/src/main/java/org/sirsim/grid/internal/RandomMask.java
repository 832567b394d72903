package org.sirsim.grid.internal;

import java.util.Arrays;
import org.sirsim.internal.math.random.Hash;

/**
 * Gives each marked cell of some tiles the same chance, 64 cells to a word.
 *
 * <p>A cell is hit if its uniform number U is below the chance p. The two are compared one binary digit at a time from
 * the top, and a random word supplies that digit of U for 64 cells at once: a bit of 1 says that it equals p's. Where
 * the digits first differ, U is the smaller if p has the 1. Each digit settles half the open cells, so a word is done
 * after a few, yet the chance is exact to 63 binary places.
 *
 * <p>While many words are open, all are compared, in vector instructions. The rest go on a list.
 */
final class RandomMask {
    private static final int SIDE = Tiling.SIDE;

    /** In a tile's stream of random words, each digit has one for each of the 64 rows. */
    private static final long ONE_DIGIT = Hash.STRIDE << 6;

    private static final long[] STRIDES = strides();

    /** Vector instructions pay for so many words, of which more than this share are open. */
    private static final int MANY_WORDS = 4 * SIDE;

    private static final double MANY_OPEN = 0.25;

    private final long[] open;
    private final long[] counters;

    /** The words that are still open. */
    private final int[] listed;

    /** The digits of p that are still to be compared, from the top, and how far into each stream their words lie. */
    private long digits;

    private long offset;

    /** Makes a mask for up to so many words. */
    RandomMask(int room) {
        open = new long[room];
        counters = new long[room];
        listed = new int[room + 1];
    }

    private static long[] strides() {
        long[] strides = new long[Batch.MOST_TILES * SIDE];
        for (int i = 0; i < strides.length; i++) {
            strides[i] = i % SIDE * Hash.STRIDE;
        }
        return strides;
    }

    /** Adds to {@code hits} each of one tile's {@code cells}, with the given chance. */
    void draw(double chance, long key, long[] cells, long[] hits) {
        draw(chance, new long[] {key}, cells, cells, hits);
    }

    /** Adds to {@code hits} each cell that is in both {@code cells} and {@code filter}, with the given chance. Each tile has its key. */
    void draw(double chance, long[] keys, long[] cells, long[] filter, long[] hits) {
        int words = keys.length * SIDE;
        Cells.select(open, cells, filter, hits, words);
        if (chance >= 1) {
            Cells.flip(hits, open, words);
            return;
        }
        digits = (long) (chance * 0x1p63) << 1;
        offset = 0;
        if (words >= MANY_WORDS && Cells.filled(open, words) > MANY_OPEN) {
            compareAll(keys, words, hits);
        }
        for (int count = listOpen(words); digits != 0 && count > 0; digits <<= 4, offset += ONE_DIGIT << 2) {
            count = compareListed(keys, count, hits);
        }
    }

    /** The hits along a run of 1s in p are the cells that were open before it and are not after it. */
    private void compareAll(long[] keys, int words, long[] hits) {
        for (int tile = 0; tile < keys.length; tile++) {
            Arrays.fill(counters, tile * SIDE, (tile + 1) * SIDE, keys[tile]);
        }
        addStrides(counters, words);
        boolean inOnes = false;
        do {
            if (inOnes != (digits < 0)) {
                inOnes = !inOnes;
                Cells.flip(hits, open, words);
            }
            keepTies(open, counters, offset, words);
            digits <<= 1;
            offset += ONE_DIGIT;
        } while (digits != 0 && Cells.filled(open, words) > MANY_OPEN);
        if (inOnes) {
            Cells.flip(hits, open, words);
        }
    }

    private static void addStrides(long[] counters, int words) {
        for (int i = 0; i < words; i++) {
            counters[i] += STRIDES[i];
        }
    }

    private static void keepTies(long[] open, long[] counters, long offset, int words) {
        for (int i = 0; i < words; i++) {
            open[i] &= Hash.mix(counters[i] + offset);
        }
    }

    private int listOpen(int words) {
        int count = 0;
        if (offset == 0 && Cells.filled(open, words) == 0) {
            for (int i = Cells.next(open, 0, words); i < words; i = Cells.next(open, i + 1, words)) {
                listed[count++] = i;
            }
        } else {
            for (int i = 0; i < words; i++) {
                listed[count] = i;
                count += Tiling.isAny(open[i]);
            }
        }
        return count;
    }

    /** Compares four digits, with no branch for the processor to guess, and returns how many words stay listed. */
    private int compareListed(long[] keys, int count, long[] hits) {
        long ones = digits;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int word = listed[i];
            long counter = keys[word >> 6] + STRIDES[word] + offset;
            long tied0 = open[word];
            long tied1 = tied0 & Hash.mix(counter);
            long tied2 = tied1 & Hash.mix(counter + ONE_DIGIT);
            long tied3 = tied2 & Hash.mix(counter + (ONE_DIGIT << 1));
            long tied4 = tied3 & Hash.mix(counter + (ONE_DIGIT << 1) + ONE_DIGIT);
            hits[word] |= ((tied0 ^ tied1) & ones >> 63)
                    | ((tied1 ^ tied2) & ones << 1 >> 63)
                    | ((tied2 ^ tied3) & ones << 2 >> 63)
                    | ((tied3 ^ tied4) & ones << 3 >> 63);
            open[word] = tied4;
            listed[kept] = word;
            kept += Tiling.isAny(tied4);
        }
        return kept;
    }
}
