package org.sirsim.grid.internal;

import java.util.Arrays;

/** Sets of cells, as the first so many words of an array. Java uses vector instructions only for loops this small. */
final class Cells {
    private static final int SAMPLE = 16;
    private static final long[] NONE = new long[Batch.MOST_TILES * Tiling.SIDE];

    private Cells() {}

    /** Adds the other cells where they are missing, and takes them away where they are not. */
    static void flip(long[] cells, long[] others, int words) {
        for (int i = 0; i < words; i++) {
            cells[i] ^= others[i];
        }
    }

    /** Adds two binary digits in each cell. The first is left as their sum, and the second as the carry. */
    static void add(long[] digit, long[] carry, int words) {
        for (int i = 0; i < words; i++) {
            long first = digit[i];
            digit[i] = first ^ carry[i];
            carry[i] &= first;
        }
    }

    /** Does the same with three. */
    static void add(long[] digit, long[] carry, long[] third, int words) {
        for (int i = 0; i < words; i++) {
            long a = digit[i];
            long b = carry[i];
            long c = third[i];
            digit[i] = a ^ b ^ c;
            carry[i] = majority(a, b, c);
        }
    }

    /** Returns the carry of three digits. */
    static long majority(long a, long b, long c) {
        return (a & b) | ((a ^ b) & c);
    }

    /** Takes one digit from another. The second is left as what must be borrowed from the next digit up. */
    static void subtract(long[] digit, long[] borrow, int words) {
        for (int i = 0; i < words; i++) {
            long rest = digit[i] ^ borrow[i];
            digit[i] = rest;
            borrow[i] &= rest;
        }
    }

    /** Finds the cells that are in two sets but not in a third. */
    static void select(long[] into, long[] cells, long[] filter, long[] except, int words) {
        for (int i = 0; i < words; i++) {
            into[i] = cells[i] & filter[i] & ~except[i];
        }
    }

    /** Returns the first word from an index on that has a cell, or the number of words if none has. */
    static int next(long[] cells, int from, int words) {
        int skipped = Arrays.mismatch(cells, from, words, NONE, from, words);
        return skipped < 0 ? words : from + skipped;
    }

    /** Estimates the share of the words that have a cell. It only ever chooses between two ways to the same result. */
    static double filled(long[] cells, int words) {
        int found = 0;
        for (int i = 0, gap = words / SAMPLE - 1; i < SAMPLE; i++) {
            found += Tiling.isAny(cells[gap + i * gap]);
        }
        return (double) found / SAMPLE;
    }
}
