package org.sirsim.formula.internal;

/**
 * A Taylor series, as a constant times one whose terms lie side by side in a shared array. So a constant factor costs
 * no arithmetic.
 *
 * @param start where term 0 is
 * @param degree the highest power that can have a term
 * @param positive whether the stored series is sure not to be negative
 */
public record PowerSeries(int start, double scale, int degree, boolean positive) {
    PowerSeries times(double factor) {
        return new PowerSeries(start, scale * factor, degree, positive);
    }

    boolean isNeverNegative() {
        return positive && scale >= 0;
    }

    public double term(double[] terms, int k) {
        return scale * terms[start + k];
    }

    /** Returns the most that it can move from its first term, up to a time x. */
    double mostChange(double[] terms, double x) {
        double sum = 0;
        for (int k = degree; k > 0; k--) {
            sum = (sum + Math.abs(term(terms, k))) * x;
        }
        return sum;
    }

    double valueAt(double[] terms, double x) {
        double sum = 0;
        for (int k = degree; k >= 0; k--) {
            sum = sum * x + term(terms, k);
        }
        return sum;
    }
}
