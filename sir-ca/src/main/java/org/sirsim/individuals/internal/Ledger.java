package org.sirsim.individuals.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.Arrow;
import org.sirsim.disease.internal.FlowChart;
import org.sirsim.scenario.internal.Engine;

/** Counts the people who move during a day. Each worker keeps its own. */
public final class Ledger {
    private final FlowChart chart;
    private final long[] gains;
    private long infections;
    private long removals;

    public Ledger(FlowChart chart) {
        this.chart = chart;
        gains = new long[chart.size()];
    }

    public void record(Arrow arrow, long people) {
        gains[arrow.from()] -= people;
        gains[arrow.to()] += people;
        infections += arrow.isInfection() ? people : 0;
        removals += chart.isRemoval(arrow) ? people : 0;
    }

    /** Applies the entries to the counts, starts afresh, and returns what they came to. */
    public Engine.Change settle(double[] counts) {
        for (int c = 0; c < gains.length; c++) {
            counts[c] += (double) gains[c];
        }
        Engine.Change change = new Engine.Change((double) infections, (double) removals);
        Arrays.fill(gains, 0);
        infections = 0;
        removals = 0;
        return change;
    }
}
