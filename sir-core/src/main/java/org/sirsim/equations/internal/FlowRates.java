package org.sirsim.equations.internal;

import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Role;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.model.internal.Engine;

/**
 * The right-hand side of the equations: the disease's flows under today's interventions, in flat arrays. If there is
 * a compartment V, one more flow follows them, for the logistic campaigns.
 */
final class FlowRates {
    private final CheckedDisease disease;
    private final double mixing;
    private final int declared;
    private final int[] from;
    private final int[] to;
    private final int[] by;
    private final boolean[] removal;
    private final double[] rate;
    private Effect effect = Effect.NONE;

    FlowRates(Problem problem) {
        disease = problem.disease();
        mixing = problem.mixing();
        declared = disease.flows().size();
        int size = declared + (!disease.compartments().has(Role.VACCINATED) ? 0 : 1);
        from = new int[size];
        to = new int[size];
        by = new int[size];
        removal = new boolean[size];
        rate = new double[declared];
        for (int j = 0; j < size; j++) {
            CheckedFlow flow = j < declared ? disease.flows().get(j) : disease.vaccination();
            from[j] = flow.from();
            to[j] = flow.to();
            by[j] = flow.by();
            removal[j] = disease.isRemoval(flow);
        }
        setRates();
    }

    CheckedDisease disease() {
        return disease;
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
        return flow == declared;
    }

    @SuppressWarnings("ReferenceEquality") // The schedule hands out one object for as long as an effect holds.
    void use(Effect today) {
        if (today != effect) {
            effect = today;
            setRates();
        }
    }

    private void setRates() {
        for (int j = 0; j < declared; j++) {
            rate[j] = effect.rate(disease.flows().get(j)) / (by[j] < 0 ? 1 : mixing);
        }
    }

    /** Works out each flow in people a day: βSI/N for an infection, γI for a transition. */
    void evaluate(double[] people, double[] amounts) {
        for (int j = 0; j < declared; j++) {
            amounts[j] = rate[j] * people[from[j]] * (by[j] < 0 ? 1 : people[by[j]]);
        }
        if (declared < from.length) {
            amounts[declared] = people[from[declared]] > 0 ? effect.campaignFlow(people[to[declared]]) : 0;
        }
    }

    /** Moves an amount along each flow. */
    void apply(double[] amounts, double[] people) {
        for (int j = 0; j < from.length; j++) {
            people[from[j]] -= amounts[j];
            people[to[j]] += amounts[j];
        }
    }

    Engine.Events eventsOf(double[] amounts) {
        double infections = 0;
        double removals = 0;
        double[] arrivals = new double[disease.size()];
        for (int j = 0; j < from.length; j++) {
            arrivals[amounts[j] < 0 ? from[j] : to[j]] += Math.abs(amounts[j]);
        }
        for (int j = 0; j < declared; j++) {
            infections += by[j] < 0 ? 0 : amounts[j];
            removals += removal[j] ? amounts[j] : 0;
        }
        // A step that is far too long can make RK4 run a flow backwards.
        return new Engine.Events(Math.max(0, infections), Math.max(0, removals), arrivals);
    }
}
