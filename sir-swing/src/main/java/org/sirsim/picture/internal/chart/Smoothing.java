package org.sirsim.picture.internal.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.sirsim.equations.Equations;
import org.sirsim.scenario.internal.CheckedScenario;

/**
 * Fills in a curve between its rows, and never leaves the range of the two rows on either side. Each piece is a cubic.
 * Its slopes at the rows are those of Akima's spline, cut down where they would make the piece overshoot.
 */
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
        if (values.length < FEWEST || wanted < 2 * values.length) {
            return values;
        }
        int parts = wanted / values.length;
        // Epidemics grow and fade exponentially, so their logarithms bend the least.
        boolean positive = Arrays.stream(values).allMatch(value -> value > 0);
        double[] filled = positive
                ? Arrays.stream(cubics(
                                Arrays.stream(values).map(StrictMath::log).toArray(), parts))
                        .map(StrictMath::exp)
                        .toArray()
                : cubics(values, parts);
        // Rounding alone could still carry a point past its rows.
        for (int i = 0; i < filled.length; i++) {
            double before = values[i / parts];
            double after = values[(i + parts - 1) / parts];
            filled[i] = i % parts == 0
                    ? before
                    : Math.max(Math.min(before, after), Math.min(Math.max(before, after), filled[i]));
        }
        return filled;
    }

    /** Does the same for the axis across. */
    static double[] across(double[] values, int wanted) {
        return values.length < FEWEST || wanted < 2 * values.length ? values : cubics(values, wanted / values.length);
    }

    /** Cuts the step between each two values into parts, along the cubic with their heights and slopes. */
    private static double[] cubics(double[] values, int parts) {
        double[] slopes = slopes(values);
        double[] filled = new double[(values.length - 1) * parts + 1];
        for (int i = 0; i < filled.length - 1; i++) {
            int row = i / parts;
            double t = (double) (i % parts) / parts;
            double rise = values[row + 1] - values[row];
            double bend = (1 - t) * (slopes[row] - rise) - t * (slopes[row + 1] - rise);
            filled[i] = values[row] + t * rise + t * (1 - t) * bend;
        }
        filled[filled.length - 1] = values[values.length - 1];
        return filled;
    }

    /** A cubic goes only one way if the slope at each end is from 0 to 3 times its rise. */
    private static double[] slopes(double[] values) {
        int count = values.length;
        // The first value may be missing, as that of new cases is.
        int first = Double.isNaN(values[0]) && count > FEWEST ? 1 : 0;
        UnivariateFunction akima = new AkimaSplineInterpolator()
                .interpolate(
                        IntStream.range(first, count).asDoubleStream().toArray(),
                        Arrays.copyOfRange(values, first, count))
                .polynomialSplineDerivative();
        double[] slopes = new double[count];
        for (int row = first; row < count; row++) {
            slopes[row] = akima.value(row);
            for (int step = Math.max(first, row - 1); step <= Math.min(row, count - 2); step++) {
                double limit = 3 * (values[step + 1] - values[step]);
                slopes[row] = Math.max(Math.min(0, limit), Math.min(Math.max(0, limit), slopes[row]));
            }
        }
        return slopes;
    }
}
