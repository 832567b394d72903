package org.sirsim.internal.math.random;

/**
 * Counter-based randomness. A key names a stream, and any word of a stream can be had without the ones before it, so
 * neither the order of work nor the number of threads can change a result. The mixing function is that of SplitMix64
 * (Steele, Lea and Flood, 2014).
 */
public final class Hash {
    /** The distance between the counters of successive words: 2⁶⁴ over the golden ratio. */
    public static final long STRIDE = 0x9E3779B97F4A7C15L;

    private Hash() {}

    public static long mix(long counter) {
        long z = (counter ^ (counter >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** Returns the word at a place in a stream. It also serves as the key of a stream of that place's own. */
    public static long at(long key, long place) {
        return mix(key + (place + 1) * STRIDE);
    }

    /** Returns the key for one purpose on one day. Purposes go by name, so adding one does not disturb the others. */
    public static long key(long seed, long day, String purpose) {
        return purpose(day(seed, day), purpose);
    }

    /** Returns the first half of {@link #key}, which all of a day's purposes share. */
    public static long day(long seed, long day) {
        return at(mix(seed), day);
    }

    /** Returns the second half. */
    public static long purpose(long day, String purpose) {
        long key = day;
        for (int i = 0; i < purpose.length(); i++) {
            key = at(key, purpose.charAt(i));
        }
        return key;
    }

    /** Turns a word into a number in [0, 1). */
    public static double uniform(long word) {
        return (word >>> 11) * 0x1p-53;
    }

    /** Turns a word into a whole number from 0 to {@code bound - 1}, with a bias below bound / 2⁶³. */
    public static long below(long word, long bound) {
        return Math.multiplyHigh(word >>> 1, bound << 1);
    }

    /** Returns the seed of a run, counted from 1. Run 1 has the seed itself; the others fit JSON's 53 bits. */
    public static long seedOfRun(long seed, long run) {
        return run == 1 ? seed : key(seed, run, "run") >>> 11;
    }
}
