package org.sirsim.equations.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.hipparchus.ode.sampling.ODEStepHandler;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.Equations;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.model.internal.Engine;
import org.sirsim.text.internal.Numbers;

/**
 * Error-controlled integration by Hipparchus's Dormand–Prince 8(5,3). Its steps are often longer than a day, so it runs
 * ahead under today's interventions and keeps the rows. When the interventions change, the rows ahead are dropped and
 * it starts again from that row, so no step that is used ever straddles a change.
 */
final class AdaptiveStepper implements Stepper, OrdinaryDifferentialEquation, ODEStepHandler {
    private static final double RELATIVE_TOLERANCE = 1e-10;
    private static final int FARTHEST_AHEAD = 256;
    private static final int MOST_EVALUATIONS = 10_000_000;
    /** A campaign takes at most this many times S a day, which lets S run out smoothly instead of with a jump. */
    private static final double FASTEST_CAMPAIGN = 100;

    private final FlowRates flowRates;
    private final int compartments;
    private final int lastDay;
    private final double absoluteTolerance;
    private final long susceptible;
    private final long removed;
    private final double[] clamped;
    private final double[] rates;

    /**
     * The states on the coming days: the compartments, then running totals of infections and removals. The totals are
     * left out where the compartments tell them, as in plain SIR, because each costs as much as a compartment.
     */
    private final Queue<double[]> ahead = new ArrayDeque<>();

    private Effect aheadUnder = Effect.NONE;
    private double[] previous;
    private int reach = FARTHEST_AHEAD;
    private double nextRow;

    AdaptiveStepper(FlowRates flowRates, double population, int lastDay) {
        this.flowRates = flowRates;
        this.lastDay = lastDay;
        compartments = flowRates.disease().size();
        clamped = new double[compartments];
        rates = new double[flowRates.size()];
        previous = new double[compartments];
        absoluteTolerance = Math.min(1e-9, 1e-15 * population);
        susceptible = flowRates.disease().compartments().susceptible();
        removed = flowRates.removed();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The schedule hands out one object for as long as an effect holds.
    public Engine.Events advance(double[] people, Engine.Span span) {
        boolean wholeDay = span.length() == 1;
        if (span.effect() != aheadUnder || !wholeDay) {
            reach = ahead.isEmpty() ? reach : 8;
            ahead.clear();
            aheadUnder = span.effect();
        }
        if (ahead.isEmpty()) {
            // A vaccination round changes the people after every day, so then there is no running ahead.
            boolean free = wholeDay && span.effect().rounds().isEmpty();
            integrate(people, span, free ? Math.min(lastDay, span.from() + reach) : span.to());
            reach = Math.min(FARTHEST_AHEAD, 2 * reach);
        }
        double[] state = ahead.remove();
        for (int c = 0; c < compartments; c++) {
            people[c] = Math.max(0, state[c]);
        }
        double infections = hasTotals()
                ? state[compartments] - previous[compartments]
                : Compartments.sum(susceptible, previous) - Compartments.sum(susceptible, state);
        double removals = hasTotals()
                ? state[compartments + 1] - previous[compartments + 1]
                : Compartments.sum(removed, state) - Compartments.sum(removed, previous);
        previous = state;
        return new Engine.Events(Math.max(0, infections), Math.max(0, removals));
    }

    private boolean hasTotals() {
        return previous.length > compartments;
    }

    private void integrate(double[] people, Engine.Span span, double end) {
        previous = Arrays.copyOf(people, flowRates.balancesTellTheChange(people) ? compartments : compartments + 2);
        // The solver averages the error over the state, so without this an empty Q or V would change its steps.
        double scale = Math.sqrt(3.0 / previous.length);
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(
                0, FARTHEST_AHEAD, scale * absoluteTolerance, scale * RELATIVE_TOLERANCE);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        integrator.addStepHandler(this);
        // Time counts from the span's start, which keeps its precision late in a long run.
        nextRow = span.length();
        try {
            double[] last = integrator
                    .integrate(this, new ODEState(0, previous), end - span.from())
                    .getPrimaryState();
            if (nextRow <= end - span.from()) {
                ahead.add(last);
            }
        } catch (MathRuntimeException e) {
            throw new InputException(
                    "After day " + Numbers.brief(span.from())
                            + " the rates are too fast for the adaptive method. Check them:"
                            + " with density transmission, beta is about R0 * gamma / N.",
                    Equations.METHOD.name());
        }
    }

    @Override
    public void handleStep(ODEStateInterpolator step) {
        for (; nextRow <= step.getCurrentState().getTime(); nextRow++) {
            ahead.add(step.getInterpolatedState(nextRow).getPrimaryState());
        }
    }

    @Override
    public int getDimension() {
        return previous.length;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
        // An I that the tolerance lets slip below zero must not grow into a negative epidemic.
        for (int c = 0; c < compartments; c++) {
            clamped[c] = state[c] > 0 ? state[c] : 0;
        }
        flowRates.evaluate(clamped, rates);
        int last = rates.length - 1;
        if (flowRates.isCampaign(last)) {
            rates[last] = Math.min(rates[last], FASTEST_CAMPAIGN * clamped[flowRates.from(last)]);
        }
        double[] derivatives = new double[state.length];
        flowRates.apply(rates, derivatives);
        if (hasTotals()) {
            derivatives[compartments] = flowRates.infections(rates);
            derivatives[compartments + 1] = flowRates.removals(rates);
        }
        return derivatives;
    }
}
