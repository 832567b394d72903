package org.sirsim.internal.math.ode;

/** Gives the Taylor series of an equation's solution, where the equation is smooth. */
public interface Expansion {
    /** The highest power. */
    int ORDER = 22;

    /** The terms of one value's series, which lie side by side in an array. */
    int TERMS = ORDER + 1;

    /**
     * Returns the series of each value, and then of each tally, in powers of x = (t − time) / unit. The array stays the
     * expansion's own.
     */
    double[] expand(double time, double[] state, double unit);

    /** Returns how many times too long a step to x is for the last series to be trusted, whatever its last terms say. */
    default double overreach(double x) {
        return 0;
    }

    /** Tells whether the equation stays smooth up to x. */
    default boolean isSmoothUntil(double x) {
        return true;
    }

    /** Returns term k of the product of two series, which start at these places. */
    static double product(double[] first, int a, double[] second, int b, int k) {
        // Two sums take turns, and the newest terms come last, so that no addition waits long for another.
        double odd = 0;
        double even = k % 2 == 0 && k > 0 ? first[a + k - 1] * second[b + 1] : 0;
        for (int m = 1; m < k - 1; m += 2) {
            odd += first[a + m] * second[b + k - m];
            even += first[a + m + 1] * second[b + k - m - 1];
        }
        return k == 0 ? first[a] * second[b] : odd + even + (first[a] * second[b + k] + first[a + k] * second[b]);
    }
}
