package org.sirsim.internal.math.ode;

/** Gives the Taylor series of an equation's solution, where the equation is simple enough for that. */
public interface Expansion {
    /** The highest power. */
    int ORDER = 16;

    /** The terms of one value's series, which lie side by side in an array. */
    int TERMS = ORDER + 1;

    /**
     * Fills in the series of each value, and then of each tally, in powers of (time since now) / {@code length}. Term 0
     * is the value now, and the others arrive as zeros.
     */
    void expand(double[] series, double length);

    /** Returns term k of the product of two series, which start at these places. */
    static double product(double[] first, int a, double[] second, int b, int k) {
        // The newest terms come last, so that the rest of the sum need not wait for them.
        double sum = 0;
        for (int m = 1; m < k; m++) {
            sum += first[a + m] * second[b + k - m];
        }
        return k == 0 ? first[a] * second[b] : sum + (first[a] * second[b + k] + first[a + k] * second[b]);
    }
}
