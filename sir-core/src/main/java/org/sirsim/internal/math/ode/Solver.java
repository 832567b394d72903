package org.sirsim.internal.math.ode;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Steps through an equation, each step as long as its accuracy allows, and reads values off the last step. The steps do
 * not depend on when values are read, nor on how far the solver will be taken.
 */
public final class Solver {
    private static final double SAFETY = 0.9;
    private static final double MOST_GROWTH = 6;
    private static final double MOST_SHRINK = 0.1;

    /** Steps by series only get this short on the way to a point that they cannot pass, such as the 0 of a logarithm. */
    private static final double SHORTEST_SERIES_STEP = 1e-7;

    private final Equation equation;
    private final SchemeChoice choice;
    private final Step step;
    private final double[] end;
    private final double[] endSlopes;
    private final double[] change;

    /** How much of each tally's change in the last step has been handed out. */
    private final double[] handedOut;

    private @Nullable Scheme scheme;

    /** Time is counted from the last start, which keeps its precision for the quick changes that follow one. */
    private double origin;

    private double stepStart;
    private double elapsed;
    private double nextLength = Double.POSITIVE_INFINITY;

    public Solver(Equation equation) {
        this.equation = equation;
        choice = new SchemeChoice(equation);
        step = new Step(equation);
        end = new double[step.state.length];
        endSlopes = new double[step.slopes.length];
        change = new double[step.slopes.length];
        handedOut = new double[equation.tallies()];
    }

    /** Starts, or starts again after the equation or the state has jumped, with a step of at most {@code firstLength}. */
    public void start(double time, double[] state, double firstLength) {
        origin = time;
        stepStart = 0;
        elapsed = 0;

        nextLength = Math.min(nextLength, firstLength);
        System.arraycopy(state, 0, end, 0, end.length);
        Arrays.fill(step.change, 0);
        Arrays.fill(handedOut, 0);
        equation.slopes(time, end, endSlopes);
        choice.start();
    }

    /** Tells whether the last step ends at this time or later. */
    public boolean hasReached(double time) {
        return elapsed >= time - origin;
    }

    /** Tells whether the next step is by Taylor series. The other schemes only sample the slopes, and can miss a pulse. */
    public boolean usesSeries() {
        return choice.usesSeries();
    }

    /** Returns when the last step ends. */
    public double time() {
        return origin + elapsed;
    }

    /** Returns the state at that time. The array is the solver's own. */
    public double[] state() {
        return end;
    }

    /** Takes a step, or returns false if no step is short enough to be accurate. */
    public boolean step() {
        return step(Double.POSITIVE_INFINITY);
    }

    /** Does the same, but does not go beyond a time. */
    public boolean step(double limit) {

        System.arraycopy(end, 0, step.state, 0, end.length);
        System.arraycopy(endSlopes, 0, step.slopes, 0, endSlopes.length);
        Arrays.fill(handedOut, 0);
        equation.floors(step.state, step.floors);
        step.time = time();
        stepStart = elapsed;
        for (double most = MOST_GROWTH; stepStart + nextLength > stepStart; most = 1) {
            boolean cut = stepStart + nextLength >= limit - origin;
            step.length = cut ? limit - origin - stepStart : nextLength;
            scheme = choice.current();
            double error = scheme.attempt(step);
            if (choice.usesSeries() && (!Double.isFinite(error) || step.length < SHORTEST_SERIES_STEP)) {
                // This step goes nowhere, so that the caller can set the next one a limit that suits the other schemes.
                choice.pauseSeries();
                Arrays.fill(step.change, 0);
                return true;
            }
            double growth = SAFETY * scheme.growth(error);
            double suited = step.length * (growth > MOST_SHRINK ? Math.min(most, growth) : MOST_SHRINK);
            nextLength = cut && error <= 1 ? Math.max(nextLength, suited) : suited;
            if (error <= 1) {
                for (int i = 0; i < end.length; i++) {
                    end[i] += step.change[i];
                }
                scheme.endSlopes(step, endSlopes);
                elapsed = cut ? limit - origin : elapsed + step.length;
                choice.review(step, nextLength);
                return true;
            }
        }
        return false;
    }

    /** Counts the whole days after {@code day} that a last step by series covers, until the sum of some values reaches a level. */
    public int daysBelow(double level, int[] values, int day) {
        int days = 0;
        if (scheme instanceof Taylor series && elapsed > stepStart && hasReached(day + 1.0) && values.length > 0) {
            DoubleUnaryOperator sum = series.sumOf(values);
            while (hasReached(day + days + 1.0) && sum.applyAsDouble(day + days + 1 - origin - stepStart) < level) {
                days++;
            }
        }
        return days;
    }

    /** Adds to the tallies what is left of the last step's. */
    public void finishStep(double[] tallies) {
        handOut(step.change, tallies);
    }

    /** Fills in the state at a time within the last step, and adds to the tallies their changes since the last reading. */
    public void read(double time, double[] state, double[] tallies) {
        if (time - origin >= elapsed) {
            System.arraycopy(end, 0, state, 0, end.length);
            finishStep(tallies);
            return;
        }
        requireNonNull(scheme).interpolate(step, (time - origin - stepStart) / step.length, change);
        for (int i = 0; i < end.length; i++) {
            state[i] = step.state[i] + change[i];
        }
        handOut(change, tallies);
    }

    /** Tallies start from 0 in every step, so a small one is never the difference of two large totals. */
    private void handOut(double[] changes, double[] tallies) {
        for (int j = 0; j < handedOut.length; j++) {
            tallies[j] += changes[end.length + j] - handedOut[j];
            handedOut[j] = changes[end.length + j];
        }
    }
}
