package org.sirsim.equations.internal;

import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.equations.Equations;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.model.internal.Engine;
import org.sirsim.ode.internal.Solver;

/**
 * Error-controlled integration. The solver's steps are often longer than a day, so rows are read off them. When the
 * interventions change, or move people, it starts again from that row, so no step that is used straddles a change.
 */
final class AdaptiveStepper implements Stepper {
    private static final int MOST_STEPS_IN_A_SPAN = 1_000_000;

    private final Dormancy dormancy;

    /** The people as this left them, which tells whether anything else has moved them since. */
    private final double[] shown;

    private Solver solver;
    private double[] state;
    private @Nullable Effect effect;

    AdaptiveStepper(FlowRates flowRates, double population) {
        dormancy = new Dormancy(new DiseaseEquation(flowRates, population), flowRates.disease());
        solver = new Solver(dormancy.equation());
        shown = new double[flowRates.disease().size()];
        state = new double[shown.length];
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The schedule hands out one object for as long as an effect holds.
    public void advance(double[] people, Engine.Span span, double[] amounts) {
        long moved = 0;
        for (int c = 0; c < people.length; c++) {
            moved |= people[c] == shown[c] ? 0 : 1L << c;
        }
        if (moved != 0 || span.effect() != effect) {
            effect = span.effect();
            start(span.from(), dormancy.update(state, moved, people), span);
        }
        for (int steps = 0; !solver.hasReached(span.to()); steps++) {
            solver.finishStep(amounts);
            if (dormancy.isOutdated(solver.state())) {
                start(solver.time(), dormancy.update(solver.state(), 0, people), span);
            }
            if (steps == MOST_STEPS_IN_A_SPAN || !solver.step()) {
                throw new InputException(
                        "On day " + span.day()
                                + " the numbers change too abruptly for the adaptive method to follow. Check the rates.",
                        Equations.METHOD.name());
            }
        }
        solver.read(span.to(), state, amounts);
        dormancy.show(state, people, amounts);
        System.arraycopy(people, 0, shown, 0, shown.length);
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
