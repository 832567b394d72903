package org.sirsim.picture.internal.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.sirsim.equations.Equations;
import org.sirsim.scenario.internal.CheckedScenario;

/** Fills in a curve between its rows. Akima's spline rounds a peak, yet does not ripple after a sudden turn. */
final class Smoothing {
    private static final int FEWEST = 5;

    private Smoothing() {}

    /** Tells whether a scenario's rows are samples of a smooth curve. */
    static boolean suits(CheckedScenario scenario) {
        return scenario.plan().stride() == 1
                && scenario.get(Equations.METHOD)
                        .filter(method -> method == Equations.Method.ADAPTIVE || method == Equations.Method.RK4)
                        .isPresent();
    }

    /** Returns about so many values that pass through these, evenly spaced among them. Their number depends only on how many these are. */
    static double[] between(double[] values, int wanted) {
        // Epidemics grow and fade exponentially, so their logarithms bend the least.
        return wanted >= 2 * values.length && Arrays.stream(values).allMatch(value -> value > 0)
                ? Arrays.stream(plainly(
                                Arrays.stream(values).map(StrictMath::log).toArray(), wanted, Double.NEGATIVE_INFINITY))
                        .map(StrictMath::exp)
                        .toArray()
                : plainly(
                        values,
                        wanted,
                        Arrays.stream(values).anyMatch(value -> value < 0) ? Double.NEGATIVE_INFINITY : 0);
    }

    /** Does the same for the axis across. */
    static double[] across(double[] values, int wanted) {
        return plainly(values, wanted, Double.NEGATIVE_INFINITY);
    }

    /** The first value may be missing, as that of new cases is. */
    private static double[] plainly(double[] values, int wanted, double least) {
        if (values.length < FEWEST || wanted < 2 * values.length) {
            return values;
        }
        int parts = wanted / values.length;
        double[] places = IntStream.range(0, values.length).asDoubleStream().toArray();
        int gap = Double.isNaN(values[0]) && values.length > FEWEST ? 1 : 0;
        UnivariateFunction curve = new AkimaSplineInterpolator()
                .interpolate(
                        Arrays.copyOfRange(places, gap, places.length), Arrays.copyOfRange(values, gap, values.length));

        return IntStream.rangeClosed(0, (values.length - 1) * parts)
                .mapToDouble(i -> i < gap * parts ? Double.NaN : Math.max(least, curve.value((double) i / parts)))
                .toArray();
    }
}
