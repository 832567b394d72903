package org.sirsim.equations.internal;

import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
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

    double infections(double[] amounts) {
        double sum = 0;
        for (int j = 0; j < declared; j++) {
            sum += by[j] < 0 ? 0 : amounts[j];
        }
        return sum;
    }

    double removals(double[] amounts) {
        double sum = 0;
        for (int j = 0; j < declared; j++) {
            sum += removal[j] ? amounts[j] : 0;
        }
        return sum;
    }

    /** Returns the compartments that removals lead to. */
    long removed() {
        long set = 0;
        for (int j = 0; j < declared; j++) {
            set |= removal[j] ? 1L << to[j] : 0;
        }
        return set;
    }

    /** Tells whether the infections are simply what the susceptible lose, and the removals what the removed gain. */
    boolean balancesTellTheChange(double[] people) {
        long susceptible = disease.compartments().susceptible();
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
        return flow < declared ? rate[flow] > 0 : !effect.campaigns().isEmpty();
    }

    private long gain(long set, int flow) {
        return (set >>> to[flow] & 1) - (set >>> from[flow] & 1);
    }

    Engine.Events eventsOf(double[] amounts) {
        return new Engine.Events(infections(amounts), removals(amounts));
    }
}
