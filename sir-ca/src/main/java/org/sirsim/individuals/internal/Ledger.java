package org.sirsim.individuals.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.model.Engine;
import org.sirsim.intervention.internal.Action;

/** Counts the people who move during a day. Each worker keeps its own. */
public final class Ledger {
    private final CheckedDisease disease;
    private final long[] gains;
    private final long[] arrivals;
    private long infections;
    private long removals;

    public Ledger(CheckedDisease disease) {
        this.disease = disease;
        gains = new long[disease.size()];
        arrivals = gains.clone();
    }

    public void record(CheckedFlow flow, long people) {
        gains[flow.from()] -= people;
        gains[flow.to()] += people;
        arrivals[flow.to()] += people;
        infections += flow.isInfection() ? people : 0;
        removals += disease.isRemoval(flow) ? people : 0;
    }

    /** Applies the entries to the counts, starts afresh, and returns what they came to. */
    public Engine.Events settle(double[] counts) {
        double[] arrived = new double[gains.length];
        for (int c = 0; c < gains.length; c++) {
            arrived[c] = (double) arrivals[c];
            counts[c] += (double) gains[c];
        }
        Engine.Events events = new Engine.Events((double) infections, (double) removals, arrived);
        Arrays.fill(arrivals, 0);
        Arrays.fill(gains, 0);
        infections = 0;
        removals = 0;
        return events;
    }

    /** Returns how many whole people a transfer moves. A fraction of a person is the chance of one more. */
    public static long moved(Action.Transfer transfer, double available, Dice dice) {
        return (long) Math.min(available, Math.floor(transfer.outOf(available) + dice.uniform()));
    }
}
