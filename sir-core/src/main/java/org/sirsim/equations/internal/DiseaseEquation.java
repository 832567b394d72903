package org.sirsim.equations.internal;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.ode.internal.Equation;

/** The flows as a differential equation. The state is the compartments, and there is a tally for each flow. */
final class DiseaseEquation implements Equation {
    /** A campaign takes at most this many times S a day, which lets S run out smoothly instead of with a jump. */
    private static final double FASTEST_CAMPAIGN = 100;

    /** Beside those who lead to it, an infected compartment that is smaller than this share needs no more digits. */
    private static final double MINOR_SHARE = 1e-6;

    private static final double LEAST_FLOOR = 1e-270;

    private final FlowRates flowRates;
    private final double[] rates;
    private final double floor;

    /** For each infected compartment, the set of those that lead to it. */
    private final long[] sources;

    private double earliest;
    private double latest = Double.POSITIVE_INFINITY;
    private @Nullable InputException fault;

    DiseaseEquation(FlowRates flowRates, double population) {
        this.flowRates = flowRates;
        rates = new double[flowRates.size()];
        floor = Math.min(10, 1e-5 * population);
        sources = flowRates.disease().sourcesOfInfected();
    }

    /** Keeps the formulas' time within a stretch, so that rounding never takes it across a jump at either end. */
    void keepWithin(double from, double to) {
        earliest = from;
        latest = to;
    }

    /** Returns the last fault that a formula has had since this was last asked. It may have been in a step that was too long. */
    Optional<InputException> takeFault() {
        Optional<InputException> last = Optional.ofNullable(fault);
        fault = null;
        return last;
    }

    @Override
    public int size() {
        return sources.length;
    }

    @Override
    public int tallies() {
        return rates.length;
    }

    @Override
    public void slopes(double time, double[] people, double[] slopes) {
        double moment = Math.min(Math.max(time, earliest), latest);
        if (!flowRates.tryToEvaluate(moment, people, rates)) {
            fault = flowRates.rates().fault((int) moment + 1);
            Arrays.fill(slopes, Double.NaN);
            return;
        }

        int last = rates.length - 1;
        if (flowRates.isCampaign(last)) {
            rates[last] = Math.min(rates[last], FASTEST_CAMPAIGN * people[flowRates.from(last)]);
        }
        for (int c = 0; c < sources.length; c++) {
            slopes[c] = 0;
        }
        flowRates.apply(rates, slopes);
        for (int j = 0; j < rates.length; j++) {
            slopes[slopes.length - rates.length + j] = rates[j];
        }
    }

    /** The infected can grow back from next to nothing, so they keep their digits, but for one, however few they are. */
    @Override
    public void floors(double[] people, double[] floors) {
        for (int c = 0; c < sources.length; c++) {
            floors[c] = sources[c] == 0
                    ? floor
                    : LEAST_FLOOR
                            + Math.min(
                                    floor,
                                    9 * Math.abs(people[c])
                                            + MINOR_SHARE * Math.abs(Compartments.sum(sources[c], people)));
        }
    }
}
