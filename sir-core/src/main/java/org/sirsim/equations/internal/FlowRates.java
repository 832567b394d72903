package org.sirsim.equations.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Role;
import org.sirsim.formula.internal.Bounds;
import org.sirsim.formula.internal.Derivatives;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.model.internal.Engine;
import org.sirsim.model.internal.Rates;

/**
 * The right-hand side of the equations: the disease's flows under today's interventions, in flat arrays. If there is
 * a compartment V, one more flow follows them, for the logistic campaigns.
 */
final class FlowRates {
    /** An amount takes at most this many times its source a day, which lets the source run out smoothly. */
    private static final double FASTEST_DRAIN = 1e7;

    private final Stages stages;
    private final CheckedDisease disease;
    private final DiseaseFormulas formulas;
    private final Rates rates;
    private final boolean density;

    /** Whether the rates have to be worked out again for each state. */
    private final boolean moves;

    private final int declared;
    private final int[] from;
    private final int[] to;
    private final int[] by;
    private final int[] origin;
    private final double[] factor;
    private final boolean[] isAmount;
    private final boolean[] removal;
    private final double[] rate;
    private final double[] counts;
    private @Nullable Effect effect;
    private double mixing;

    FlowRates(Problem problem) {
        stages = problem.stages();
        disease = stages.solved();
        formulas = disease.formulas();
        rates = new Rates(problem.disease());
        density = problem.isDensity();
        moves = rates.moves() || formulas.isOpen();
        declared = disease.flows().size();
        int size = declared + (!disease.compartments().has(Role.VACCINATED) ? 0 : 1);
        from = new int[size];
        to = new int[size];
        by = new int[size];
        removal = new boolean[size];
        isAmount = new boolean[size];
        rate = new double[declared];
        origin = new int[declared];
        factor = new double[declared];
        counts = new double[problem.disease().size()];
        for (int j = 0; j < size; j++) {
            CheckedFlow flow = j < declared ? disease.flows().get(j) : disease.vaccination();
            from[j] = flow.from();
            to[j] = flow.to();
            by[j] = flow.by();
            removal[j] = disease.isRemoval(flow);
            isAmount[j] = flow.law().isAmount();
        }
        for (int j = 0; j < declared; j++) {
            origin[j] = stages.originOf(j);
            factor[j] = stages.factorOf(j);
        }
    }

    /** Returns the disease with its stages. */
    CheckedDisease disease() {
        return disease;
    }

    Rates rates() {
        return rates;
    }

    int size() {
        return from.length;
    }

    /** Returns where a flow starts, which for births is the outside. */
    int from(int flow) {
        return from[flow];
    }

    int to(int flow) {
        return to[flow];
    }

    boolean isCampaign(int flow) {
        return flow == declared;
    }

    /** Starts a span. */
    @SuppressWarnings("ReferenceEquality") // The schedule hands out one object for as long as an effect holds.
    void use(Engine.Span span, double[] people) {
        if (span.effect() != effect || (moves && formulas.pace() != Pace.RATES)) {
            effect = span.effect();
            rates.atStartOf(span, stages.fold(people, counts));
            takeRates(formulas.population(counts));
        }
    }

    private void takeRates(double population) {
        mixing = density || !(population > 0) ? 1 : population;
        for (int j = 0; j < declared; j++) {
            rate[j] = rateOf(j, rates.of(origin[j]));
        }
    }

    private double rateOf(int flow, double value) {
        return by[flow] < 0 ? value * factor[flow] : value / mixing;
    }

    /** Works out each flow in people a day: βSI/N for an infection, γI for a transition. It stops the run at a fault. */
    void evaluate(double time, double[] people, double[] amounts) {
        if (!tryToEvaluate(time, people, amounts)) {
            throw rates.fault((int) time + 1);
        }
    }

    /** Does the same, but returns false at a fault. */
    boolean tryToEvaluate(double time, double[] people, double[] amounts) {
        boolean sound = true;
        if (moves) {
            double[] shown = stages.exist() ? stages.fold(people, counts) : people;
            double population = formulas.population(shown);
            sound = rates.at(time, shown, population);
            takeRates(population);
        }
        for (int j = 0; j < declared; j++) {
            amounts[j] = amountOf(j, rate[j], people);
        }
        if (declared < from.length) {
            amounts[declared] =
                    people[from[declared]] > 0 ? requireNonNull(effect).campaignFlow(people[to[declared]]) : 0;
        }
        return sound;
    }

    private double amountOf(int flow, double pace, double[] people) {
        if (isAmount[flow]) {
            return from[flow] < 0 ? pace : Math.min(pace, FASTEST_DRAIN * Math.max(0, people[from[flow]]));
        }
        return pace * people[from[flow]] * (by[flow] < 0 ? 1 : people[by[flow]]);
    }

    /** Returns the most that all the flows can add up to, between bounds, with the people and the amounts just evaluated. */
    double ceiling(Bounds bounds, double[] people, double[] amounts) {
        double total = declared < from.length ? amounts[declared] : 0;
        double season = bounds.high(formulas.season());
        for (int j = 0; j < declared; j++) {
            double most = amountOf(
                    j,
                    rateOf(
                            j,
                            rates.scaled(
                                    origin[j],
                                    Math.max(
                                            0,
                                            bounds.high(
                                                    disease.flows().get(j).law().cell())),
                                    season)),
                    people);
            total += most > 0 ? most : 0;
        }
        return total;
    }

    /** Returns how fast a flow's amount, as just evaluated, grows with the people in a compartment while N stays the same. */
    double slope(int flow, int compartment, Derivatives derivatives, double[] people) {
        CheckedFlow.Law law = disease.flows().get(flow).law();
        double season = rates.machine().get(formulas.season());
        double growth = disease.flows().get(flow).kind() == CheckedFlow.Kind.QUARANTINE
                ? 0
                : rateOf(flow, rates.scaled(origin[flow], derivatives.of(law.cell()), season));
        if (isAmount[flow]) {
            return growth;
        }
        double contacts = by[flow] < 0 ? 1 : people[by[flow]];
        return (people[from[flow]] * contacts == 0 ? 0 : growth * people[from[flow]] * contacts)
                + rate[flow]
                        * ((compartment == from[flow] ? contacts : 0)
                                + (compartment == by[flow] ? people[from[flow]] : 0));
    }

    /** Moves an amount along each flow. */
    void apply(double[] amounts, double[] people) {
        for (int j = 0; j < from.length; j++) {
            move(j, amounts[j], people);
        }
    }

    void move(int flow, double amount, double[] people) {
        if (from[flow] >= 0) {
            people[from[flow]] -= amount;
        }
        if (to[flow] >= 0) {
            people[to[flow]] += amount;
        }
    }

    Engine.Events eventsOf(double[] amounts) {
        double infections = 0;
        double removals = 0;
        double[] arrivals = new double[counts.length];
        for (int j = 0; j < from.length; j++) {
            int end = stages.columnOf(amounts[j] < 0 ? from[j] : to[j]);
            if (end >= 0 && stages.columnOf(from[j]) != stages.columnOf(to[j])) {
                arrivals[end] += Math.abs(amounts[j]);
            }
        }
        for (int j = 0; j < declared; j++) {
            infections += disease.flows().get(j).isInfection() ? amounts[j] : 0;
            removals += removal[j] ? amounts[j] : 0;
        }
        // A step that is far too long can make RK4 run a flow backwards.
        return new Engine.Events(Math.max(0, infections), Math.max(0, removals), arrivals);
    }
}
