package org.sirsim.internal.math.statistics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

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
        return at(share, sorted.length, index -> sorted[index]);
    }

    /** Does the same for so many values that are in order elsewhere. */
    public static double at(double share, int count, IntToDoubleFunction sorted) {
        double place = share * (count - 1);
        int below = (int) place;
        double low = sorted.applyAsDouble(below);
        return low + (place - below) * (sorted.applyAsDouble(Math.min(below + 1, count - 1)) - low);
    }
}
