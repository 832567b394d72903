package org.sirsim.experiment;

import java.util.Arrays;

/**
 * How a number varies among runs. The quantiles interpolate between the sorted values, as R and NumPy do by default.
 *
 * @param mean the mean
 * @param q05 the 5% quantile
 * @param q25 the lower quartile
 * @param q50 the median
 * @param q75 the upper quartile
 * @param q95 the 95% quantile
 */
public record Spread(double mean, double q05, double q25, double q50, double q75, double q95) {
    /** Sorts the values in place. */
    static Spread of(double[] values) {
        Arrays.sort(values);
        return new Spread(
                Arrays.stream(values).sum() / values.length,
                at(0.05, values),
                at(0.25, values),
                at(0.5, values),
                at(0.75, values),
                at(0.95, values));
    }

    private static double at(double share, double[] sorted) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
