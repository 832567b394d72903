package org.sirsim.equations.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.equations.Equations;
import org.sirsim.formula.internal.Bounds;
import org.sirsim.internal.math.ode.Solver;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.internal.Effect;

/**
 * Error-controlled integration. The solver's steps are often longer than a day, so rows are read off them. When the
 * interventions change, or move people, it starts again from that row, so no step that is used straddles a change.
 */
final class AdaptiveStepper implements Stepper {
    private static final int MOST_STEPS_IN_A_SPAN = 1_000_000;

    /** A formula that has switched back and forth through this many steps is followed in fixed ones for the rest of the span. */
    private static final int MOST_STEPS_AT_A_SWITCH = 2000;

    private static final double STEP_AT_A_SWITCH = 1e-3;

    private final FlowRates flowRates;
    private final DiseaseEquation equation;
    private final Set<String> warnings;
    private final @Nullable Stretches stretches;
    private final Dormancy dormancy;

    /** The people as this left them, which tells whether anything else has moved them since. */
    private final double[] shown;

    private Solver solver;
    private double[] state;
    private @Nullable Effect effect;

    AdaptiveStepper(FlowRates flowRates, double population, int tallies, Set<String> warnings) {
        this.flowRates = flowRates;
        this.warnings = warnings;
        equation = new DiseaseEquation(flowRates, population, tallies);
        stretches = flowRates.rates().get(0).isTimed() ? new Stretches(flowRates.rates()) : null;
        dormancy = new Dormancy(equation, flowRates.layout());
        solver = new Solver(dormancy.equation());
        shown = new double[flowRates.layout().size()];
        state = new double[shown.length];
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The schedule hands out one object for as long as an effect holds.
    public void advance(double[] people, Engine.Span span, double[] amounts) {

        equation.keepWithin(span.from(), stretches == null ? Double.POSITIVE_INFINITY : span.to());
        if (!Arrays.equals(people, shown) || span.effect() != effect) {
            effect = span.effect();
            start(span.from(), dormancy.update(state, shown, people), span);
        }
        boolean followed = stretches == null
                ? reach(span.to(), Double.POSITIVE_INFINITY, span, people, amounts)
                : reachInStretches(stretches, span, people, amounts);
        solver.read(followed ? span.to() : solver.time(), state, amounts);
        dormancy.show(state, people, amounts);
        System.arraycopy(people, 0, shown, 0, shown.length);
        if (!followed) {
            crossSwitch(people, new Engine.Span(solver.time(), span.to(), span.effect()), amounts);
        }
    }

    private boolean reachInStretches(Stretches cutter, Engine.Span span, double[] people, double[] amounts) {
        for (double time = span.from(); time < span.to(); ) {
            double end = cutter.endOf(time, span.to());
            equation.keepWithin(time, end);
            if (end > time && !reach(end, end, span, people, amounts)) {
                return false;
            }
            time = cutter.endsInAJump() ? Math.min(span.to(), Bounds.justAfter(end)) : end;
            if (cutter.endsInAJump()) {
                solver.finishStep(amounts);
                equation.keepWithin(time, time);
                start(time, dormancy.update(solver.state(), people, people), span);
            }
        }
        return true;
    }

    /** Steps up to a time or beyond, but not beyond a limit. It returns false if a formula's switch holds it up. */
    private boolean reach(double time, double limit, Engine.Span span, double[] people, double[] amounts) {
        for (int steps = 0; !solver.hasReached(time); steps++) {
            solver.finishStep(amounts);
            if (dormancy.isOutdated(solver.state())) {
                start(solver.time(), dormancy.update(solver.state(), people, people), span);
            }
            if (steps == MOST_STEPS_AT_A_SWITCH
                    && flowRates.rates().get(0).machine().jumpsWithPeople()) {
                return false;
            }
            if (steps == MOST_STEPS_IN_A_SPAN || !solver.step(limit)) {
                Optional<InputException> fault = equation.takeFault();
                if (fault.isEmpty() && flowRates.rates().get(0).machine().jumpsWithPeople()) {
                    return false;
                }
                throw fault.orElse(new InputException(
                        "On day " + span.day()
                                + " the numbers change too abruptly for the adaptive method to follow. Check the rates.",
                        Equations.METHOD.name()));
            }
        }
        equation.takeFault();
        return true;
    }

    private void crossSwitch(double[] people, Engine.Span rest, double[] amounts) {
        warnings.add(
                "A formula switches too sharply with the people for the adaptive method, which then takes steps of "
                        + Numbers.full(STEP_AT_A_SWITCH)
                        + " days and is less accurate. A smooth switch, as with tanh, avoids that.");
        double[] each = new double[amounts.length];
        new RungeKuttaStepper(flowRates, RungeKuttaStepper.Scheme.CLASSIC, STEP_AT_A_SWITCH, new HashSet<>())
                .advance(people, rest, each);
        for (int j = 0; j < each.length && !flowRates.layout().isAgeing(j); j++) {
            amounts[j % equation.tallies()] += each[j];
        }
        solver = new Solver(dormancy.equation());
        effect = null;
    }

    private void start(double time, double[] from, Engine.Span span) {
        // Only with no strain dormant, before or now, is the equation sure to be the same.
        if (from.length > shown.length || state.length > shown.length) {
            solver = new Solver(dormancy.equation());
        }
        state = from;
        solver.start(time, state, span.length());
    }
}
