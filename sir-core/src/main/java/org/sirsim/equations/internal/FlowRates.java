package org.sirsim.equations.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.disease.internal.Pace;
import org.sirsim.formula.internal.Bounds;
import org.sirsim.formula.internal.Program;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Rates;
import org.sirsim.intervention.internal.Effect;

/** The right-hand side of the equations: the amount along each of a layout's flows, under today's interventions. */
final class FlowRates {
    /** An amount takes at most this many times its source a day, which lets the source run out smoothly. */
    private static final double FASTEST_DRAIN = 1e7;

    private final StateLayout layout;
    private final DiseaseFormulas formulas;
    private final boolean density;
    private final Rates[] rates;
    private final @Nullable Mixing mixing;
    private final Campaigns campaigns;

    /** Whether the rates have to be worked out again for each state. */
    private final boolean moves;

    private final int steps;
    private final int[] from;
    private final boolean[] isAmount;
    private final double[] rate;

    /** For a flow by contact, where {@link #evaluate} finds what drives it, and otherwise -1. */
    private final int[] by;

    /** For each step and group, with groups: the rate of one contact, and the force of infection. */
    private final double[][] contactRates;

    private final double[] forces;

    /** For each step, the disease's flow that gives its rate; and for each flow, {@link #factorOn}. */
    private final int[] origins;

    private final double[] factors;

    private final double[] counts;
    private final double[] sizes;
    private final double[] infectious;
    private @Nullable Effect effect;
    private int faulty;

    FlowRates(Problem problem) {
        layout = problem.layout();
        formulas = problem.disease().formulas();
        density = problem.isDensity();
        steps = layout.steps().size();
        campaigns = new Campaigns(layout);
        mixing = formulas.groups().isPresent() ? new Mixing(formulas.groups().get(), density) : null;
        rates = new Rates[layout.groups()];
        for (int group = 0; group < rates.length; group++) {
            rates[group] = new Rates(problem.disease(), group);
        }
        moves = rates[0].moves() || formulas.isOpen() || layout.ages();
        from = new int[layout.flows()];
        by = new int[from.length];
        isAmount = new boolean[from.length];
        rate = new double[from.length];
        for (int j = 0; j < from.length; j++) {
            CheckedFlow flow = layout.stepOf(j).flow();
            from[j] = layout.from(j);
            boolean ageing = layout.isAgeing(j);
            by[j] = ageing || !flow.isContact()
                    ? -1
                    : mixing == null ? flow.by() : j % steps * rates.length + j / steps;
            isAmount[j] = !ageing && flow.law().isAmount();
            rate[j] = ageing ? layout.ageingOf(from[j]) : 0;
        }
        origins = new int[steps];
        factors = new double[from.length];
        for (int k = 0; k < steps; k++) {
            origins[k] = layout.steps().get(k).origin();
        }
        contactRates = new double[steps][rates.length];
        forces = new double[steps * rates.length];
        counts = new double[problem.disease().size()];
        sizes = new double[rates.length];
        infectious = new double[rates.length];
    }

    StateLayout layout() {
        return layout;
    }

    int size() {
        return from.length;
    }

    /** Returns each group's rates. */
    List<Rates> rates() {
        return List.of(rates);
    }

    Campaigns campaigns() {
        return campaigns;
    }

    /** Starts a span. */
    @SuppressWarnings("ReferenceEquality") // The schedule hands out one object for as long as an effect holds.
    void use(Engine.Span span, double[] people) {
        if (span.effect() == effect && !(moves && formulas.pace() != Pace.RATES)) {
            return;
        }
        effect = span.effect();
        campaigns.use(span.effect());
        if (mixing != null) {
            mixing.use(span.effect());
        }
        for (int group = 0; group < rates.length; group++) {
            for (int k = 0; k < steps; k++) {
                factors[group * steps + k] = factorOn(group, k);
            }
            rates[group].atStartOf(span, count(people, group));
            takeRates(group);
        }
        if (mixing != null) {
            mixing.resize(sizes);
        }
    }

    /** Returns a group's people in each column, and notes its N. */
    private double[] count(double[] people, int group) {
        double[] own = people.length == counts.length ? people : layout.fold(people, group, counts);
        sizes[group] = mixing == null ? formulas.population(own) : formulas.sizeOf(own);
        return own;
    }

    private void takeRates(int group) {
        for (int k = 0; k < steps; k++) {
            setRate(group, k, origins[k] < 0 ? 0 : rates[group].of(origins[k]));
        }
    }

    private void setRate(int group, int step, double value) {
        int j = group * steps + step;
        if (by[j] < 0) {
            rate[j] = value * factors[j];
        } else if (mixing == null) {
            rate[j] = density || !(sizes[0] > 0) ? value : value / sizes[0];
        } else {
            rate[j] = 1;
            contactRates[step][group] = value;
        }
    }

    /** Returns the factor on a flow that no contact drives. An amount that knows nothing of the group is shared by size. */
    double factorOn(int group, int step) {
        StateLayout.Step flow = layout.steps().get(step);
        if (mixing == null) {
            return flow.factor();
        }
        boolean shared = flow.flow().law().isAmount()
                && !formulas.program().depends(flow.flow().law().cell(), Program.PEOPLE | Program.GROUPS);
        return flow.factor()
                * (flow.flow().isInfection() ? mixing.factor(-1, group, group) : 1)
                * (shared ? formulas.groups().orElseThrow().sizes().get(group) / formulas.startingPopulation() : 1);
    }

    /** Works out each flow in people a day: βSI/N for an infection, γI for a transition. It stops the run at a fault. */
    void evaluate(double time, double[] people, double[] amounts) {
        if (!tryToEvaluate(time, people, amounts)) {
            throw fault(time);
        }
    }

    /** Does the same, but returns false at a fault. */
    boolean tryToEvaluate(double time, double[] people, double[] amounts) {
        boolean sound = !moves || renewRates(time, people);
        takeAmounts(people, amounts);
        return sound;
    }

    InputException fault(double time) {
        return rates[faulty].fault((int) time + 1);
    }

    private boolean renewRates(double time, double[] people) {
        boolean sound = true;
        for (int group = 0; group < rates.length; group++) {
            double[] own = count(people, group);
            if (!rates[group].at(time, own, sizes[group])) {
                sound = false;
                faulty = group;
            }
            takeRates(group);
        }
        if (mixing != null) {
            mixing.resize(sizes);
        }
        return sound;
    }

    private void takeAmounts(double[] people, double[] amounts) {
        double[] driving = driving(people);
        for (int j = 0; j < from.length; j++) {
            amounts[j] =
                    isAmount[j] ? drained(j, people) : rate[j] * people[from[j]] * (by[j] < 0 ? 1 : driving[by[j]]);
        }
        campaigns.add(people, amounts);
    }

    /** Returns what drives the flows by contact: the people in each column, or with groups the forces of infection. */
    double[] driving(double[] people) {
        return areDriversPeople() ? people : mixing != null ? forces(people) : layout.fold(people, 0, counts);
    }

    boolean areDriversPeople() {
        return mixing == null && !layout.hasStages();
    }

    /** Returns a flow's place in {@link #driving}, or -1 if no contact drives it. */
    int driverOf(int flow) {
        return by[flow];
    }

    /** Tells whether the rates depend on the state or the time. */
    boolean moves() {
        return moves;
    }

    private double drained(int flow, double[] people) {
        double most = from[flow] < 0 ? rate[flow] : FASTEST_DRAIN * people[from[flow]];
        return rate[flow] <= most ? rate[flow] : most > 0 ? most : 0;
    }

    private double[] forces(double[] people) {
        for (int k = 0; k < steps; k++) {
            if (by[k] >= 0) {
                int driver = layout.steps().get(k).flow().by();
                for (int group = 0; group < infectious.length; group++) {
                    infectious[group] = layout.count(people, group, driver);
                }
                forceOf(k, infectious, forces, k * infectious.length);
            }
        }
        return forces;
    }

    /** Fills in, from an offset on, the rate for one person of each group along a step by contact, were so many to drive it. */
    void forceOf(int step, double[] driving, double[] into, int offset) {
        if (mixing == null) {
            into[offset] = rate[step] * driving[0];
        } else {
            mixing.force(
                    contactRates[step], driving, layout.steps().get(step).flow().isInfection(), into, offset);
        }
    }

    /** Returns what multiplies a flow's source and its driver, as it was last evaluated. */
    double rateOf(int flow) {
        return rate[flow];
    }

    /** Returns the most that all the flows can add up to, with the people as just evaluated and each group's rates within bounds. */
    double ceiling(Bounds[] bounds, double[] people, double[] amounts) {
        for (int group = 0; group < rates.length; group++) {
            for (int k = 0; k < steps; k++) {
                StateLayout.Step step = layout.steps().get(k);
                setRate(
                        group,
                        k,
                        step.origin() < 0
                                ? 0
                                : rates[group].scaled(
                                        step.origin(),
                                        Math.max(
                                                0,
                                                bounds[group].high(
                                                        step.flow().law().cell())),
                                        bounds[group].high(formulas.season())));
            }
        }
        takeAmounts(people, amounts);
        double total = 0;
        for (double most : amounts) {
            total += most > 0 ? most : 0;
        }
        return total;
    }
}
