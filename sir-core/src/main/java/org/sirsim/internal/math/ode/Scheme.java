package org.sirsim.internal.math.ode;

/** One way to take a step. */
interface Scheme {
    /** Fills in the step's changes, and returns its error as a share of what is allowed. Above 1, or NaN, is a failure. */
    double attempt(Step step);

    /** Returns the factor on a step's length that would have made its error just what is allowed. */
    double growth(double error);

    /** Fills in the slopes at the end of a step that succeeded. */
    void endSlopes(Step step, double[] slopes);

    /** Fills in the changes up to a share of the way through a step that succeeded. */
    void interpolate(Step step, double share, double[] change);

    /** Estimates the system's fastest rate of decay during that step. */
    double fastestRate(Step step);
}
