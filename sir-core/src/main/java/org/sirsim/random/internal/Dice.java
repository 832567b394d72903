package org.sirsim.random.internal;

/** Reads one stream of {@link Hash} from its start. */
public final class Dice {
    private final long key;
    private long drawn;

    public Dice(long key) {
        this.key = key;
    }

    public Dice(long seed, long day, String purpose) {
        this(Hash.key(seed, day, purpose));
    }

    public long word() {
        return Hash.at(key, drawn++);
    }

    /** Draws from [0, 1). */
    public double uniform() {
        return Hash.uniform(word());
    }

    /** Draws from 0 to {@code bound - 1}. */
    public int below(int bound) {
        return (int) Hash.below(word(), bound);
    }

    /** Draws a waiting time of mean 1. StrictMath gives the same bits on every machine. */
    public double exponential() {
        return -StrictMath.log(1 - uniform());
    }

    /** Draws the number of failures before the first success, for a chance above 0. */
    public double failuresBefore(double chance) {
        return chance >= 1 ? 0 : Math.floor(exponential() / -StrictMath.log1p(-chance));
    }

    /** Returns 0 to {@code size - 1} in a uniformly random order. */
    public int[] permutation(int size) {
        int[] values = new int[size];
        for (int i = 0; i < size; i++) {
            int j = below(i + 1);
            values[i] = values[j];
            values[j] = i;
        }
        return values;
    }
}
