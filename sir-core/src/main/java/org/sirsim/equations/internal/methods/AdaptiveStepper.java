package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.equations.Equations;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.formula.internal.Bounds;
import org.sirsim.internal.math.ode.Solver;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.internal.Aim;
import org.sirsim.intervention.internal.Effect;

/**
 * Error-controlled integration. The solver's steps are often longer than a day, so rows are read off them. When the
 * interventions change, or move people, it starts again from that row, so no step that is used straddles a change.
 */
public final class AdaptiveStepper implements Stepper {
    private static final int MOST_STEPS_IN_A_SPAN = 1_000_000;

    /** A formula that has switched back and forth through this many steps is followed in fixed ones for the rest of the span. */
    private static final int MOST_STEPS_AT_A_SWITCH = 2000;

    private static final double STEP_AT_A_SWITCH = 1e-3;

    private final FlowAmounts flows;
    private final DiseaseEquation equation;
    private final Set<String> warnings;
    private final @Nullable SmoothIntervals intervals;
    private final Dormancy dormancy;
    private final int[] cases;

    /** The people as this left them, which tells whether anything else has moved them since. */
    private final double[] shown;

    private Solver solver;
    private double[] state;
    private @Nullable Effect effect;
    private int steps;

    public AdaptiveStepper(FlowAmounts flows, int tallies, Set<String> warnings) {
        this.flows = flows;
        this.warnings = warnings;
        equation = new DiseaseEquation(flows, tallies);
        intervals = flows.laws().timedRates().isEmpty() ? null : new SmoothIntervals(flows);
        dormancy = new Dormancy(equation, flows.disease(), flows.layout());
        cases = flows.layout().placesOf(flows.layout().compartments().cases(), Aim.EVERYBODY);
        solver = new Solver(dormancy.equation());
        shown = new double[flows.layout().size()];
        state = new double[shown.length];
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The schedule hands out one object for as long as an effect holds.
    public void advance(double[] people, Engine.Span span, double[] amounts) {

        equation.keepWithin(span.from(), Double.POSITIVE_INFINITY);
        if (!Arrays.equals(people, shown) || span.effect() != effect) {
            effect = span.effect();
            start(span.from(), dormancy.update(state, shown, people), span);
        }
        boolean followed = reachEndOf(span, people, amounts);
        solver.read(followed ? span.to() : solver.time(), state, amounts);
        dormancy.show(state, people, amounts);
        System.arraycopy(people, 0, shown, 0, shown.length);
        if (!followed) {
            crossSwitch(people, new Engine.Span(solver.time(), span.to(), span.effect()), amounts);
        }
    }

    @Override
    public int daysBelow(double level, int day) {
        // The margin is for rounding, since a row adds the same terms up in another order.
        return solver.daysBelow(level * (1 - 1e-12), cases, day);
    }

    /** A Taylor series sees ahead. The other schemes could step over a jump or a pulse in time, and so go interval by interval. */
    private boolean reachEndOf(Engine.Span span, double[] people, double[] amounts) {
        steps = 0;
        double time = span.from();
        while (!solver.hasReached(span.to())) {
            if (intervals == null || solver.usesSeries()) {
                equation.keepWithin(time, Double.POSITIVE_INFINITY);
                if (!step(Double.POSITIVE_INFINITY, span, people, amounts)) {
                    return false;
                }
                time = solver.time();
                continue;
            }
            double end = intervals.endOf(time, span.to());
            equation.keepWithin(time, end);
            for (steps = 0; end > time && !solver.hasReached(end); ) {
                if (!step(end, span, people, amounts)) {
                    return false;
                }
            }
            time = intervals.endsInAJump() ? Math.min(span.to(), Bounds.justAfter(end)) : end;
            if (intervals.endsInAJump()) {
                solver.finishStep(amounts);
                equation.keepWithin(time, time);
                start(time, dormancy.update(solver.state(), people, people), span);
            }
        }
        equation.takeFault();
        return true;
    }

    /** Takes a step that does not pass a limit. It returns false if a formula's switch holds it up. */
    private boolean step(double limit, Engine.Span span, double[] people, double[] amounts) {
        solver.finishStep(amounts);
        if (dormancy.isOutdated(solver.state())) {
            // The step is left to the caller, since the scheme may be another now.
            start(solver.time(), dormancy.update(solver.state(), people, people), span);
            return true;
        }
        if (++steps == MOST_STEPS_AT_A_SWITCH && flows.evaluator().jumpsWithPeople()) {
            return false;
        }
        if (steps < MOST_STEPS_IN_A_SPAN && solver.step(limit)) {
            return true;
        }
        Optional<InputException> fault = equation.takeFault();
        if (fault.isEmpty() && flows.evaluator().jumpsWithPeople()) {
            return false;
        }
        throw fault.orElse(new InputException(
                "On day " + span.day()
                        + " the numbers change too abruptly for the adaptive method to follow. Check the rates.",
                Equations.METHOD.name()));
    }

    private void crossSwitch(double[] people, Engine.Span rest, double[] amounts) {
        warnings.add(
                "A formula jumps as the compartments change, too sharply for the adaptive method, which then takes steps of "
                        + Numbers.full(STEP_AT_A_SWITCH)
                        + " days and is less accurate. A smooth switch, as with tanh, avoids that.");
        double[] each = new double[amounts.length];
        new RungeKuttaStepper(flows, RungeKuttaStepper.Scheme.CLASSIC, STEP_AT_A_SWITCH, new HashSet<>())
                .advance(people, rest, each);
        for (int j = 0; j < flows.layout().flowsWithinGroups(); j++) {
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
