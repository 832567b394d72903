package org.sirsim.equations.internal.reproduction;

import java.util.Arrays;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.intervention.internal.Aim;

/**
 * The people that a steady pace of infections keeps in each infected stage: at c infections a day, an illness of 3 days
 * holds 3c. Where there are several ways to be infected, each has the share that those cases go on to give it.
 */
public final class SteadyPace {
    private static final int MOST_ROUNDS = 10_000;

    /** The pace that is tried out, as a share of N. It leaves the susceptible much as they are. */
    private static final double TRIAL = 1e-7;

    private final FlowAmounts flows;
    private final StateLayout layout;
    private final double time;
    private final double[] healthy;
    private final int[] infected;

    /** The people in each place, for one infection a day. */
    private final double[] held;

    /** Takes flows that are ready for a day, and the people at its start. */
    public SteadyPace(FlowAmounts flows, double time, double[] people) {
        this.flows = flows;
        this.time = time;
        layout = flows.layout();
        healthy = people.clone();
        infected = layout.placesOf(layout.compartments().infected(), Aim.EVERYBODY);
        held = new double[people.length];
        settle(TRIAL * flows.disease().formulas().startingPopulation());
    }

    /** Sets each stage to what enters it over the rate at which it is left, round after round. */
    private void settle(double pace) {
        double[] people = healthy.clone();
        for (int place : infected) {
            people[place] = pace;
        }
        double[] amounts = new double[layout.flows()];
        flows.evaluate(time, people, amounts);
        double[] leaving = new double[people.length];
        int ways = 0;
        for (int j = 0; j < amounts.length; j++) {
            ways += isInfection(j) ? 1 : 0;
            if (layout.isInfected(layout.from(j))) {
                leaving[layout.from(j)] += amounts[j] / pace;
            }
        }
        // Cases can pass back and forth, as between people and mosquitoes, and then only half steps settle.
        double stride = ways > 1 ? 0.5 : 1;
        double change = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && change > 1e-9 * pace; round++) {
            amountsAt(pace, people, amounts);
            double[] entering = new double[people.length];
            for (int j = 0; j < amounts.length; j++) {
                if (layout.isInfected(layout.to(j))) {
                    entering[layout.to(j)] += amounts[j];
                }
            }
            change = 0;
            for (int place : infected) {
                double wanted = leaving[place] > 0 ? entering[place] / leaving[place] : 0;
                change += Math.abs(wanted - people[place]);
                people[place] += stride * (wanted - people[place]);
                held[place] = wanted / pace;
            }
        }
    }

    private boolean isInfection(int flow) {
        return flow < layout.flowsWithinGroups()
                && layout.stageFlowOf(flow).leavesCompartment()
                && layout.stageFlowOf(flow).flow().isInfection();
    }

    /** Works out the flows, and then brings the infections to a pace. */
    public void amountsAt(double pace, double[] people, double[] amounts) {
        flows.evaluate(time, people, amounts);
        double total = 0;
        for (int j = 0; j < amounts.length; j++) {
            // Where nobody can be infected today, every way counts alike.
            amounts[j] += isInfection(j) ? Double.MIN_NORMAL : 0;
            total += isInfection(j) ? amounts[j] : 0;
        }
        for (int j = 0; j < amounts.length; j++) {
            amounts[j] = isInfection(j) ? pace * (amounts[j] / total) : amounts[j];
        }
    }

    /** Fills in the people at a pace. The cases come out of the compartments in which they would have been infected. */
    public void peopleAt(double pace, boolean whole, double[] people) {
        System.arraycopy(healthy, 0, people, 0, people.length);
        int[] sources = sources();
        for (int place : infected) {
            // Rounding down could leave a count with nobody to have caused it.
            double cases = whole ? Math.ceil(pace * held[place]) : pace * held[place];
            if (sources[place] != CheckedFlow.OUTSIDE) {
                cases = Math.min(cases, people[sources[place]]);
                people[sources[place]] -= cases;
            }
            people[place] += cases;
        }
    }

    /** Returns, for each infected place, the first healthy one that leads to it. Germs in the water have none. */
    private int[] sources() {
        int[] sources = new int[healthy.length];
        Arrays.fill(sources, CheckedFlow.OUTSIDE);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int j = 0; j < layout.flowsWithinGroups(); j++) {
                int from = layout.from(j);
                int source = layout.isInfected(from) ? sources[from] : from;
                if (layout.isInfected(layout.to(j)) && sources[layout.to(j)] < 0 && source >= 0) {
                    sources[layout.to(j)] = source;
                    grew = true;
                }
            }
        }
        return sources;
    }
}
