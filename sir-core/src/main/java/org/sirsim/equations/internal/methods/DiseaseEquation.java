package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.internal.math.ode.Equation;
import org.sirsim.internal.math.ode.Expansion;

/** The flows as a differential equation. The state is the layout's, and there is a tally for each flow that is counted. */
final class DiseaseEquation implements Equation {
    /** Beside those who lead to it, an infected compartment that is smaller than this share needs no more digits. */
    private static final double MINOR_SHARE = 1e-6;

    private static final double LEAST_FLOOR = 1e-270;

    private final FlowAmounts flows;
    private final StateLayout layout;
    private final double[] rates;
    private final int tallies;
    private final int counted;
    private final double floor;

    /** For each infected column, the set of those that lead to it. */
    private final long[] sources;

    private final int[] columns;
    private final double[] totals;
    private final double[] leading;
    private double earliest;
    private double latest = Double.POSITIVE_INFINITY;
    private @Nullable InputException fault;

    /** With fewer tallies than the groups have flows, each tally adds up a flow of every group. */
    DiseaseEquation(FlowAmounts flows, int tallies) {
        this.flows = flows;
        this.tallies = tallies;
        layout = flows.layout();
        counted = layout.flowsWithinGroups();
        rates = new double[flows.layout().flows()];
        floor = Math.min(10, 1e-5 * flows.disease().formulas().startingPopulation());
        sources = flows.disease().sourcesOfInfected();
        columns = new int[layout.size()];
        for (int place = 0; place < columns.length; place++) {
            columns[place] = layout.columnOf(place);
        }
        totals = new double[sources.length];
        leading = new double[sources.length];
    }

    /** Keeps the formulas' time within an interval, so that rounding never takes it across a jump at either end. */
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
        return layout.size();
    }

    @Override
    public int tallies() {
        return tallies;
    }

    @Override
    public void slopes(double time, double[] people, double[] slopes) {
        double moment = time < earliest ? earliest : time > latest ? latest : time;
        InputException found = flows.tryToEvaluate(moment, people, rates);
        if (found != null) {
            // After a fault the rest of the step is tried on no numbers, which says nothing of its cause.
            fault = Double.isNaN(people[0]) ? fault : found;
            Arrays.fill(slopes, Double.NaN);
            return;
        }
        flows.campaigns().smooth(people, rates);
        for (int place = 0; place < columns.length; place++) {
            slopes[place] = 0;
        }
        layout.apply(rates, slopes);
        for (int j = 0; j < tallies; j++) {
            double sum = rates[j];
            for (int other = j + tallies; other < counted; other += tallies) {
                sum += rates[other];
            }
            slopes[slopes.length - tallies + j] = sum;
        }
    }

    /** The infected can grow back from next to nothing, so they keep their digits, but for one, however few they are. */
    @Override
    public void floors(double[] people, double[] floors) {
        double[] counts = layout.totals(people, totals);
        for (int c = 0; c < sources.length; c++) {
            leading[c] = MINOR_SHARE * Math.abs(Compartments.sum(sources[c], counts));
        }
        for (int place = 0; place < columns.length; place++) {
            int c = columns[place];
            floors[place] =
                    sources[c] == 0 ? floor : LEAST_FLOOR + Math.min(floor, 9 * Math.abs(people[place]) + leading[c]);
        }
    }

    @Override
    public Optional<Expansion> expansion() {
        return FlowSeries.of(flows, tallies);
    }
}
