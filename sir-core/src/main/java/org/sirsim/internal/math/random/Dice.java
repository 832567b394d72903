package org.sirsim.internal.math.random;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.hipparchus.special.Erf;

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

    /** Returns what {@link #uniform} will give next. */
    double peek() {
        return Hash.uniform(Hash.at(key, drawn));
    }

    /** Draws from 0 to {@code bound - 1}. */
    public int below(int bound) {
        return (int) Hash.below(word(), bound);
    }

    /** Draws a waiting time of mean 1. StrictMath gives the same bits on every machine. */
    public double exponential() {
        return -StrictMath.log(1 - uniform());
    }

    /** Draws from (0, 1), as a quantile needs, since that may be infinite at either end. */
    public double insideZeroToOne() {
        return ((word() >>> 12) + 0.5) * 0x1p-52;
    }

    /** Draws a standard normal. */
    public double normal() {
        return normalAt(insideZeroToOne());
    }

    /** Returns a quantile of the standard normal distribution. */
    public static double normalAt(double share) {
        return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }

    /** Draws the number of failures before the first success, for a chance above 0. */
    public double failuresBefore(double chance) {
        return chance >= 1 ? 0 : Math.floor(exponential() / -StrictMath.log1p(-chance));
    }

    /** Draws so many different numbers below a bound, in rising order, with every such set as likely as any other. */
    public long[] distinct(int count, long bound) {
        if (count > bound / 2) {
            long[] leftOut = distinct((int) (bound - count), bound);
            return LongStream.range(0, bound)
                    .filter(number -> Arrays.binarySearch(leftOut, number) < 0)
                    .toArray();
        }
        long[] numbers = new long[count];
        for (int found = 0; found < count; ) {
            for (int i = found; i < count; i++) {
                numbers[i] = Hash.below(word(), bound);
            }
            Arrays.sort(numbers);
            found = 1;
            for (int i = 1; i < count; i++) {
                if (numbers[i] != numbers[found - 1]) {
                    numbers[found++] = numbers[i];
                }
            }
        }
        return numbers;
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
