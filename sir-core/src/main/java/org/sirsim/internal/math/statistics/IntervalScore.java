package org.sirsim.internal.math.statistics;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The weighted interval score of a forecast (Bracher, Ray, Gneiting and Reich, 2021). It is in counts, and less is better. */
public final class IntervalScore {
    /** The quantile levels that the forecast hubs use. */
    public static final List<Double> LEVELS = List.of(
            0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85,
            0.9, 0.95, 0.975, 0.99);

    private IntervalScore() {}

    /** Returns the mean over the levels τ of 2(1[y ≤ q] − τ)(q − y), where q is the quantile at τ and y is the count. */
    public static double of(DoubleUnaryOperator quantiles, double count) {
        double sum = 0;
        for (double level : LEVELS) {
            double quantile = quantiles.applyAsDouble(level);
            sum += 2 * ((count <= quantile ? 1 : 0) - level) * (quantile - count);
        }
        return sum / LEVELS.size();
    }
}
