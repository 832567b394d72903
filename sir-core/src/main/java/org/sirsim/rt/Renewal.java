package org.sirsim.rt;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The renewal equation: a day's cases are Rt times the earlier cases, each weighed by the serial interval. */
final class Renewal {
    private static final int ROUNDS = 20;

    /** No epidemic grows or fades by more than this a day, on the log scale. */
    private static final double FASTEST = 2;

    private final double[] serial;

    Renewal(double[] serial) {
        this.serial = serial;
    }

    /** Returns Λ for each day: its cases if Rt were 1. */
    double[] pressure(double[] cases) {
        double[] pressure = new double[cases.length];
        for (int t = 0; t < cases.length; t++) {
            for (int k = 1; k <= t && k < serial.length; k++) {
                pressure[t] += serial[k] * cases[t - k];
            }
        }
        return pressure;
    }

    /**
     * Shares each count out over its days, with the growth that its own Rt gives, again and again until the two agree
     * (Nash, Bhatt, Cori and Nouvellet, 2023). The first count has no Rt, and grows as the second does.
     */
    double[] daily(double[] counts, int days) {
        double[] cases = new double[counts.length * days];
        double[] growth = new double[counts.length];
        for (int round = 0; round < (days == 1 ? 1 : ROUNDS); round++) {
            double[] pressure = pressure(cases);
            for (int i = 1; i < counts.length && round > 0; i++) {
                growth[i] = (growth[i]
                                + growthAt(counts[i]
                                        / Arrays.stream(pressure, i * days, (i + 1) * days)
                                                .sum()))
                        / 2;
            }
            for (int i = 0; i < counts.length; i++) {
                double rate = growth[Math.min(Math.max(1, i), counts.length - 1)];
                double[] weights = IntStream.range(0, days)
                        .mapToDouble(day -> StrictMath.exp(rate * day))
                        .toArray();
                double total = Arrays.stream(weights).sum();
                for (int day = 0; day < days; day++) {
                    cases[i * days + day] = counts[i] * weights[day] / total;
                }
            }
        }
        return cases;
    }

    /** Solves the Euler–Lotka equation, R Σ w(k) exp(−rk) = 1, for r. Where a count has no root, it is spread evenly. */
    private double growthAt(double rt) {
        UnivariateFunction excess = rate -> rt
                        * IntStream.range(1, Math.min(serial.length, 300))
                                .mapToDouble(k -> serial[k] * StrictMath.exp(-rate * k))
                                .sum()
                - 1;
        return Double.isFinite(rt) && excess.value(-FASTEST) > 0 && excess.value(FASTEST) < 0
                ? new BrentSolver(1e-10).solve(1000, excess, -FASTEST, FASTEST)
                : 0;
    }
}
