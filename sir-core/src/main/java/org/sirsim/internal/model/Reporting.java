package org.sirsim.internal.model;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.sirsim.disease.Disease;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/** How infections become reports: a share of them, each after a delay. */
public final class Reporting {
    public static final String COLUMN = "reported";

    private static final double LEFT_OUT = 1e-13;

    /** The share of a day's infections that is reported so many days later. */
    private final double[] weights;

    Reporting(KeyReader keys) {
        double share = keys.get(Disease.REPORTING);
        double mean = keys.find(Disease.REPORTING_DELAY).orElse(0.0);
        double sd = keys.has(Disease.REPORTING_DELAY)
                ? keys.find(Disease.REPORTING_DELAY_SD).orElse(mean / 2)
                : 0;
        if (mean < 1e-6) {
            weights = new double[] {share};
            return;
        }
        GammaDistribution delay = new GammaDistribution(mean * mean / (sd * sd), sd * sd / mean);
        DoubleStream.Builder days = DoubleStream.builder();
        double before = 0;
        for (int k = 0; before < 1 - LEFT_OUT && k <= ParameterKey.MOST_DAYS; k++) {
            double by = delay.cumulativeProbability(k + 0.5);
            days.add(share * (by - before));
            before = by;
        }
        weights = days.build().toArray();
    }

    /** Returns something that takes each row's new infections in turn, and gives that row's reports. */
    public DoubleUnaryOperator start() {
        double[] recent = new double[weights.length];
        int[] today = {0};
        return infections -> {
            int day = today[0]++;
            recent[day % recent.length] = infections;
            double reported = 0;
            for (int k = 0; k < weights.length && k <= day; k++) {
                reported += weights[k] * recent[(day - k) % recent.length];
            }
            return reported;
        };
    }
}
