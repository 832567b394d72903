package org.sirsim.equations.internal.reproduction;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.internal.math.ode.Equation;
import org.sirsim.internal.math.ode.Solver;
import org.sirsim.internal.text.InvalidValue;

/**
 * Follows the healthy, with the formulas as at t = 0, until they have settled. A part with no size of its own to settle
 * at is pinned at its starting size: y′ = f − y Σf/Σy, so that only its proportions change.
 */
final class Settling implements Equation {
    /** Settled means that each place's gains and losses cancel to this share of its part's, or nearly so for many steps. */
    private static final double SETTLED = 1e-12;

    private static final double NEARLY = 1e-9;
    private static final int STEPS_NEARLY = 40;
    private static final int MOST_STEPS = 30_000;
    private static final double LONGEST = 1e15;

    /** A part that grows or shrinks by this factor does so for ever. */
    private static final double RUNAWAY = 1e12;

    /** A small system counts time in long units, which makes the solver take its stiff scheme and so far fewer steps. */
    private static final int SMALL = 60;

    private static final double LONG_UNIT = 1e4;

    private final FlowAmounts flows;
    private final StateLayout layout;
    private final Parts parts;
    private final double[] start;
    private final double[] startingSizes;
    private final boolean[] pinned;

    /** The whole state with the dead, and what last went along each flow, into or out of each place, and in all through it. */
    private final double[] people;

    private final double[] amounts;
    private final double[] gains;
    private final double[] turnover;

    Settling(FlowAmounts flows, double[] people) {
        this.flows = flows;
        this.people = people.clone();
        layout = flows.layout();
        parts = new Parts(layout, people);
        start = healthyOf(people);
        startingSizes = parts.totals(start);
        pinned = new boolean[parts.count()];
        amounts = new double[layout.flows()];
        gains = new double[people.length];
        turnover = new double[people.length];
    }

    /** Returns the whole state, or throws InvalidValue with the reason why there is none. */
    double[] settled() {
        pinThoseThatGrowInProportion();
        double[] state = follow();
        while (pinRunaways(state)) {
            state = follow();
        }
        keepTheStartWhereNobodyIsBorn(state);
        gainsAt(state);
        return people;
    }

    /** A part whose growth is in proportion to its size, whatever that is, has no size to settle at. */
    private void pinThoseThatGrowInProportion() {
        Arrays.fill(pinned, true);
        double[] growth = parts.totals(gainsAt(start));
        double[] busy = parts.totals(healthyOf(turnover));
        for (int kind : Set.copyOf(parts.kinds)) {
            for (double factor : new double[] {0x1p-20, 0x1p20}) {
                double[] scaled = start.clone();
                Arrays.setAll(scaled, i -> start[i] * (parts.kinds.get(parts.partOf[i]) == kind ? factor : 1));
                double[] other = parts.totals(gainsAt(scaled));
                for (int part = 0; part < pinned.length; part++) {
                    pinned[part] &= parts.kinds.get(part) != kind
                            || Math.abs(other[part] / factor - growth[part]) <= SETTLED * busy[part];
                }
            }
        }
    }

    /** Follows the people until they have settled, or until a part runs away. */
    private double[] follow() {
        Solver solver = new Solver(this);
        solver.start(0, start, 1 / unit());
        for (int steps = 0, nearly = 0; steps < MOST_STEPS; steps++) {
            double[] state = solver.state().clone();
            double unrest = unrestAt(state);
            nearly = unrest <= NEARLY ? nearly + 1 : 0;
            if (unrest <= SETTLED
                    || nearly == STEPS_NEARLY
                    || runaways(state).findAny().isPresent()) {
                return state;
            }
            if (solver.hasReached(LONGEST) || !solver.step(LONGEST)) {
                break;
            }
        }
        throw new InvalidValue("the population does not settle without the disease");
    }

    /** Returns the largest share of its part's turnover by which a place's gains and losses differ. */
    private double unrestAt(double[] state) {
        double[] slopes = new double[state.length];
        slopes(0, state, slopes);
        double[] busy = parts.totals(healthyOf(turnover));
        double[] sizes = parts.totals(state);
        double unrest = 0;
        for (int i = 0; i < state.length; i++) {
            // Where the flows are dying away, nothing is left to compare them with but the people.
            double scale = busy[parts.partOf[i]] + 1e-6 * sizes[parts.partOf[i]];
            unrest = Math.max(unrest, slopes[i] == 0 ? 0 : Math.abs(slopes[i] / unit()) / scale);
        }
        return unrest;
    }

    private IntStream runaways(double[] state) {
        double[] sizes = parts.totals(state);
        double everybody = flows.disease().formulas().startingPopulation();
        return IntStream.range(0, sizes.length)
                .filter(part -> !pinned[part]
                        && (sizes[part] > RUNAWAY * everybody || sizes[part] < startingSizes[part] / RUNAWAY));
    }

    private boolean pinRunaways(double[] state) {
        double[] sizes = parts.totals(state);
        double[] susceptible = parts.totals(susceptibleOf(state));
        double[] susceptibleAtFirst = parts.totals(susceptibleOf(start));
        int[] runaways = runaways(state).toArray();
        for (int part : runaways) {
            if (sizes[part] > startingSizes[part]
                    && susceptibleAtFirst[part] > 0
                    && susceptible[part] < 1e-6 * sizes[part]) {
                throw new InvalidValue(
                        "without the disease people pile up for ever where they cannot catch it. If those are the dead, list their compartment in not_people");
            }
            pinned[part] = true;
        }
        return runaways.length > 0;
    }

    /** With no births, ageing or a flow to V would in the end empty a place for good. The start then says more. */
    private void keepTheStartWhereNobodyIsBorn(double[] state) {
        double[] born = new double[people.length];
        gainsAt(state);
        for (int flow = 0; flow < amounts.length; flow++) {
            if (layout.from(flow) == CheckedFlow.OUTSIDE) {
                born[layout.to(flow)] += amounts[flow];
            }
        }
        double[] births = parts.totals(healthyOf(born));
        boolean[] emptied = new boolean[births.length];
        for (int i = 0; i < state.length; i++) {
            emptied[parts.partOf[i]] |= births[parts.partOf[i]] == 0 && state[i] < 1e-6 * start[i];
        }
        Arrays.setAll(state, i -> emptied[parts.partOf[i]] ? start[i] : Math.max(0, state[i]));
    }

    /** Returns each place's gains less its losses, a day, or NaN where a formula has no value. */
    private double[] gainsAt(double[] state) {
        for (int i = 0; i < state.length; i++) {
            people[parts.places[i]] = state[i];
        }
        Arrays.fill(gains, flows.tryToEvaluate(0, people, amounts) == null ? 0 : Double.NaN);
        Arrays.fill(turnover, 0);
        for (int flow = 0; flow < amounts.length; flow++) {
            if (DiseaseFree.goesOnWithoutTheDisease(layout, flow)) {
                layout.move(flow, amounts[flow], gains);
                turnover[layout.from(flow) < 0 ? layout.to(flow) : layout.from(flow)] += Math.abs(amounts[flow]);
            }
        }
        return healthyOf(gains);
    }

    private double[] healthyOf(double[] byPlace) {
        double[] values = new double[parts.places.length];
        Arrays.setAll(values, i -> byPlace[parts.places[i]]);
        return values;
    }

    private double[] susceptibleOf(double[] state) {
        double[] values = new double[state.length];
        Arrays.setAll(
                values,
                i -> Compartments.contains(layout.compartments().susceptible(), layout.columnOf(parts.places[i]))
                        ? state[i]
                        : 0);
        return values;
    }

    private double unit() {
        return size() <= SMALL ? LONG_UNIT : 1;
    }

    @Override
    public int size() {
        return start.length;
    }

    @Override
    public int tallies() {
        return 0;
    }

    @Override
    public void slopes(double time, double[] state, double[] slopes) {
        double[] gained = gainsAt(state);
        double[] growth = parts.totals(gained);
        double[] sizes = parts.totals(state);
        for (int i = 0; i < gained.length; i++) {
            int part = parts.partOf[i];
            double dilution =
                    !pinned[part] ? 0 : startingSizes[part] > 0 ? growth[part] * state[i] / sizes[part] : gained[i];
            slopes[i] = (gained[i] - dilution) * unit();
        }
    }

    @Override
    public void floors(double[] state, double[] floors) {
        double[] sizes = parts.totals(state);
        Arrays.setAll(floors, i -> 1e-30 + 1e-3 * Math.abs(sizes[parts.partOf[i]]));
    }
}
