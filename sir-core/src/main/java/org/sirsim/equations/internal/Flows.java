package org.sirsim.equations.internal;

import org.sirsim.disease.internal.Arrow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.FlowChart;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.scenario.internal.Engine;

/**
 * The right-hand side of the equations: the disease's arrows under today's interventions, in flat arrays. If there is
 * a compartment V, one more flow follows them, for the logistic campaigns.
 */
final class Flows {
    private final FlowChart chart;
    private final double mixing;
    private final int arrows;
    private final int[] from;
    private final int[] to;
    private final int[] by;
    private final boolean[] removal;
    private final double[] rate;
    private Effect effect = Effect.NONE;

    Flows(Problem problem) {
        chart = problem.chart();
        mixing = problem.mixing();
        arrows = chart.arrows().size();
        int size = arrows + (chart.compartments().indexOf("V") < 0 ? 0 : 1);
        from = new int[size];
        to = new int[size];
        by = new int[size];
        removal = new boolean[size];
        rate = new double[arrows];
        for (int j = 0; j < size; j++) {
            Arrow arrow = j < arrows ? chart.arrows().get(j) : chart.vaccination();
            from[j] = arrow.from();
            to[j] = arrow.to();
            by[j] = arrow.by();
            removal[j] = chart.isRemoval(arrow);
        }
        setRates();
    }

    FlowChart chart() {
        return chart;
    }

    int size() {
        return from.length;
    }

    int from(int flow) {
        return from[flow];
    }

    int to(int flow) {
        return to[flow];
    }

    boolean isCampaign(int flow) {
        return flow == arrows;
    }

    @SuppressWarnings("ReferenceEquality") // The schedule hands out one object for as long as an effect holds.
    void use(Effect today) {
        if (today != effect) {
            effect = today;
            setRates();
        }
    }

    private void setRates() {
        for (int j = 0; j < arrows; j++) {
            rate[j] = effect.rate(chart.arrows().get(j)) / (by[j] < 0 ? 1 : mixing);
        }
    }

    /** Works out each flow in people a day: βSI/N for an infection, γI for a transition. */
    void evaluate(double[] people, double[] flows) {
        for (int j = 0; j < arrows; j++) {
            flows[j] = rate[j] * people[from[j]] * (by[j] < 0 ? 1 : people[by[j]]);
        }
        if (arrows < from.length) {
            flows[arrows] = people[from[arrows]] > 0 ? effect.campaignFlow(people[to[arrows]]) : 0;
        }
    }

    /** Moves an amount along each flow. */
    void apply(double[] amounts, double[] people) {
        for (int j = 0; j < from.length; j++) {
            people[from[j]] -= amounts[j];
            people[to[j]] += amounts[j];
        }
    }

    double infections(double[] amounts) {
        double sum = 0;
        for (int j = 0; j < arrows; j++) {
            sum += by[j] < 0 ? 0 : amounts[j];
        }
        return sum;
    }

    double removals(double[] amounts) {
        double sum = 0;
        for (int j = 0; j < arrows; j++) {
            sum += removal[j] ? amounts[j] : 0;
        }
        return sum;
    }

    /** Returns the compartments that removals lead to. */
    long removed() {
        long set = 0;
        for (int j = 0; j < arrows; j++) {
            set |= removal[j] ? 1L << to[j] : 0;
        }
        return set;
    }

    /** Tells whether the infections are simply what the susceptible lose, and the removals what the removed gain. */
    boolean balancesTellTheChange(double[] people) {
        long susceptible = chart.compartments().susceptible();
        long removed = removed();
        long fed = 0;
        for (int j = 0; j < from.length; j++) {
            fed |= isOpen(j) ? 1L << to[j] : 0;
        }
        for (int j = 0; j < from.length; j++) {
            boolean flowing = isOpen(j) && (people[from[j]] > 0 || Compartments.contains(fed, from[j]));
            if (flowing && (gain(susceptible, j) != (by[j] < 0 ? 0 : -1) || gain(removed, j) != (removal[j] ? 1 : 0))) {
                return false;
            }
        }
        return true;
    }

    private boolean isOpen(int flow) {
        return flow < arrows ? rate[flow] > 0 : !effect.campaigns().isEmpty();
    }

    private long gain(long set, int flow) {
        return (set >>> to[flow] & 1) - (set >>> from[flow] & 1);
    }

    Engine.Change changeOf(double[] amounts) {
        return new Engine.Change(infections(amounts), removals(amounts));
    }
}
