package org.sirsim.experiment;

import org.sirsim.internal.math.statistics.Quantiles;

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
    /** Returns the spread of some values, of which there must be at least one. */
    public static Spread of(double... values) {
        Quantiles sorted = new Quantiles(values);
        return new Spread(
                sorted.mean(), sorted.at(0.05), sorted.at(0.25), sorted.at(0.5), sorted.at(0.75), sorted.at(0.95));
    }
}
