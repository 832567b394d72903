package org.sirsim.internal.math.ode;

/** A step that is being tried. The solver fills in its start, and a scheme its changes. */
final class Step {
    /** The error allowed in one step, as a share of each value. */
    static final double TOLERANCE = 1e-10;

    final double[] state;
    final double[] slopes;
    final double[] floors;

    /** The change of each value over the step, and then of each tally. */
    final double[] change;

    double time;
    double length;

    Step(Equation equation) {
        state = new double[equation.size()];
        floors = new double[state.length];
        slopes = new double[state.length + equation.tallies()];
        change = new double[slopes.length];
    }

    /** Returns the error that a value may have at the end of the step. */
    double allowed(int i) {
        double start = Math.abs(state[i]);
        double end = Math.abs(state[i] + change[i]);
        return TOLERANCE * ((start > end ? start : end) + floors[i]);
    }
}
