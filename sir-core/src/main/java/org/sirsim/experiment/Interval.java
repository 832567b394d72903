package org.sirsim.experiment;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.sirsim.internal.math.statistics.Quantiles;

/**
 * A mean and its 95% confidence interval, or with draws the middle 95% of the values. The ends are NaN if one random run cannot tell them.
 *
 * @param value the mean
 * @param low the lower end
 * @param high the upper end
 */
public record Interval(double value, double low, double high) {
    /** Returns the mean of a sample, and its middle 95%. */
    static Interval ofMiddle(double[] sample) {
        Quantiles sorted = new Quantiles(sample);
        return new Interval(sorted.mean(), sorted.at(0.025), sorted.at(0.975));
    }

    /** Returns Student's interval for the mean of a sample. */
    static Interval ofMean(double[] sample, boolean random) {
        int n = sample.length;
        double mean = Arrays.stream(sample).sum() / n;
        double squares = Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).sum();
        double margin = !random
                ? 0
                : n < 2
                        ? Double.NaN
                        : new TDistribution(n - 1).inverseCumulativeProbability(0.975)
                                * Math.sqrt(squares / (n - 1) / n);
        return new Interval(mean, mean - margin, mean + margin);
    }
}
