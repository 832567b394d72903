package org.sirsim.internal.math.statistics;

import java.util.Arrays;

/** A sample in order. Its quantiles interpolate between the values, as R's and NumPy's do by default. */
public final class Quantiles {
    private final double[] sorted;

    public Quantiles(double[] values) {
        sorted = values.clone();
        Arrays.sort(sorted);
    }

    public double mean() {
        return Arrays.stream(sorted).sum() / sorted.length;
    }

    public double sd() {
        double mean = mean();
        return Math.sqrt(Arrays.stream(sorted).map(x -> (x - mean) * (x - mean)).sum() / (sorted.length - 1));
    }

    public double at(double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
