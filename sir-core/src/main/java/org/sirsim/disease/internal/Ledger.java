package org.sirsim.disease.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The people who have moved since the last row. An engine enters each amount that it moves, and the infections, the
 * removals and the arrivals follow from the entries.
 */
public final class Ledger {
    private static final double[] NO_FLOWS = {};

    private final Compartments compartments;
    private final long otherHosts;

    /** By the flows' indexes. */
    private final double[] alongFlows;

    /** A transfer's flows have no index, and go by their name and source. Most runs have none. */
    private Map<String, Double> transferred = Map.of();

    private final double[] arrivals;
    private final List<Ledger> groups;
    private double infections;
    private double infectionsOfOtherHosts;
    private double removals;

    /** Makes room for so many flows, and for so many groups to have ledgers of their own. */
    public Ledger(Compartments compartments, int flows, int groups) {
        this.compartments = compartments;
        otherHosts = compartments.otherHosts();
        alongFlows = new double[flows];
        arrivals = new double[compartments.size()];
        this.groups = groups == 0
                ? List.of()
                : Stream.generate(() -> new Ledger(compartments, 0, 0))
                        .limit(groups)
                        .toList();
    }

    /** Enters people who took a flow. A step that is far too long can make RK4 run one backwards. */
    public void record(CheckedFlow flow, double people) {
        if (flow.index() >= 0 && flow.index() < alongFlows.length) {
            alongFlows[flow.index()] += people;
        } else if (flow.index() < 0 && alongFlows.length > 0) {
            transferred = transferred.isEmpty() ? new HashMap<>() : transferred;
            transferred.merge(keyOf(flow), people, Double::sum);
        }
        int end = people < 0 ? flow.from() : flow.to();
        if (end != CheckedFlow.OUTSIDE) {
            arrivals[end] += Math.abs(people);
        }
        if (flow.isInfection()) {
            infections += people;
            infectionsOfOtherHosts += Compartments.contains(otherHosts, flow.to()) ? people : 0;
        } else if (flow.isRemoval(compartments)) {
            removals += people;
        }
    }

    /** Does the same for people of one group. */
    public void record(CheckedFlow flow, double people, int group) {
        record(flow, people);
        if (!groups.isEmpty()) {
            groups.get(group).record(flow, people);
        }
    }

    /** Enters people who took a flow, and moves them in the counts too. */
    public void move(CheckedFlow flow, double people, double[] counts) {
        record(flow, people);
        counts[flow.from()] -= people;
        counts[flow.to()] += people;
    }

    /** Enters the totals of a model that has no flows. */
    public void record(double infected, double removed, double... arrived) {
        infections += infected;
        removals += removed;
        for (int c = 0; c < arrivals.length; c++) {
            arrivals[c] += arrived[c];
        }
    }

    public void clear() {
        Arrays.fill(alongFlows, 0);
        transferred = Map.of();
        Arrays.fill(arrivals, 0);
        infections = 0;
        infectionsOfOtherHosts = 0;
        removals = 0;
        for (int group = 0; group < groups.size(); group++) {
            groups.get(group).clear();
        }
    }

    /** Takes another ledger's own entries, but not its groups'. */
    public void takeStateOf(Ledger other) {
        System.arraycopy(other.alongFlows, 0, alongFlows, 0, alongFlows.length);
        transferred = other.transferred.isEmpty() ? Map.of() : new HashMap<>(other.transferred);
        System.arraycopy(other.arrivals, 0, arrivals, 0, arrivals.length);
        infections = other.infections;
        infectionsOfOtherHosts = other.infectionsOfOtherHosts;
        removals = other.removals;
    }

    /** Returns a copy of the totals alone, for a row to keep. */
    public Ledger totals() {
        return new Ledger(this);
    }

    private Ledger(Ledger other) {
        compartments = other.compartments;
        otherHosts = other.otherHosts;
        infectionsOfOtherHosts = other.infectionsOfOtherHosts;
        alongFlows = NO_FLOWS;
        arrivals = other.arrivals.clone();
        groups = List.of();
        infections = other.infections;
        removals = other.removals;
    }

    public double along(CheckedFlow flow) {
        return flow.index() < 0 ? transferred.getOrDefault(keyOf(flow), 0.0) : alongFlows[flow.index()];
    }

    private static String keyOf(CheckedFlow transfer) {
        return transfer.name() + " from " + transfer.from();
    }

    public double infections() {
        return Math.max(0, infections);
    }

    public double infectionsOfPeople() {
        return Math.max(0, infections - infectionsOfOtherHosts);
    }

    /** Returns those whose infectious time ended by recovery or death. */
    public double removals() {
        return Math.max(0, removals);
    }

    public double arrivals(int compartment) {
        return arrivals[compartment];
    }

    public Ledger group(int group) {
        return groups.get(group);
    }
}
