package org.sirsim.internal.math.ode;

import static org.sirsim.internal.math.ode.DormandPrinceTable.FIFTH_ORDER_ERROR;
import static org.sirsim.internal.math.ode.DormandPrinceTable.INTERPOLATION;
import static org.sirsim.internal.math.ode.DormandPrinceTable.NODES;
import static org.sirsim.internal.math.ode.DormandPrinceTable.THIRD_ORDER_ERROR;
import static org.sirsim.internal.math.ode.DormandPrinceTable.WEIGHTS;

/** The explicit Runge–Kutta scheme of order 8, with an interpolant of order 7. It allocates nothing as it steps. */
final class DormandPrince implements Scheme {
    private static final int END = 12;

    private final Equation equation;
    private final int size;
    private final double[][] slopes;
    private final double[] trial;
    private final double[][] polynomial;
    private boolean hasPolynomial;

    DormandPrince(Equation equation) {
        this.equation = equation;
        size = equation.size();
        slopes = new double[NODES.length][size + equation.tallies()];
        trial = new double[size];
        polynomial = new double[INTERPOLATION.length][slopes[0].length];
    }

    @Override
    public double attempt(Step step) {
        hasPolynomial = false;
        slopes[0] = step.slopes;
        for (int stage = 1; stage < END; stage++) {
            evaluate(stage, step);
        }
        for (int i = 0; i < step.change.length; i++) {
            step.change[i] = step.length * weighed(WEIGHTS[END], i);
        }
        double fifth = 0;
        double third = 0;
        for (int i = 0; i < size; i++) {
            double allowed = step.allowed(i);
            fifth = Math.max(fifth, Math.abs(weighed(FIFTH_ORDER_ERROR, i)) / allowed);
            third = Math.max(third, Math.abs(weighed(THIRD_ORDER_ERROR, i)) / allowed);
        }
        // The two estimates together shrink as the step's eighth power.
        return fifth == 0 ? 0 : step.length * fifth / Math.sqrt(1 + 0.01 * (third / fifth) * (third / fifth));
    }

    private void evaluate(int stage, Step step) {
        for (int i = 0; i < size; i++) {
            trial[i] = step.state[i] + step.length * weighed(WEIGHTS[stage], i);
        }
        equation.slopes(step.time + NODES[stage] * step.length, trial, slopes[stage]);
    }

    private double weighed(double[] weights, int i) {
        double sum = 0;
        for (int stage = 0; stage < weights.length; stage++) {
            sum += weights[stage] * slopes[stage][i];
        }
        return sum;
    }

    @Override
    public double growth(double error) {
        return 1 / Math.sqrt(Math.sqrt(Math.sqrt(error)));
    }

    @Override
    public void endSlopes(Step step, double[] into) {
        for (int i = 0; i < size; i++) {
            trial[i] = step.state[i] + step.change[i];
        }
        equation.slopes(step.time + step.length, trial, slopes[END]);
        System.arraycopy(slopes[END], 0, into, 0, into.length);
    }

    @Override
    public void interpolate(Step step, double share, double[] change) {
        if (!hasPolynomial) {
            fitPolynomial(step);
        }
        double rest = 1 - share;
        for (int i = 0; i < change.length; i++) {
            // A cubic through both ends and their slopes, and four more terms that vanish there.
            double whole = step.change[i];
            double early = step.length * slopes[0][i] - whole;
            double late = whole - step.length * slopes[END][i] - early;
            double higher = polynomial[0][i]
                    + share * (polynomial[1][i] + rest * (polynomial[2][i] + share * polynomial[3][i]));
            change[i] = share * (whole + rest * (early + share * (late + rest * higher)));
        }
    }

    private void fitPolynomial(Step step) {
        for (int stage = END + 1; stage < NODES.length; stage++) {
            evaluate(stage, step);
        }
        for (int term = 0; term < polynomial.length; term++) {
            for (int i = 0; i < polynomial[term].length; i++) {
                polynomial[term][i] = step.length * weighed(INTERPOLATION[term], i);
            }
        }
        hasPolynomial = true;
    }

    /** The last two stages are at one time, so their slopes differ by the Jacobian times their states' difference. */
    @Override
    public double fastestRate(Step step) {
        double slope = 0;
        double distance = Double.MIN_NORMAL;
        for (int i = 0; i < size; i++) {
            slope = Math.max(slope, Math.abs(slopes[END][i] - slopes[END - 1][i]) / step.allowed(i));
            distance = Math.max(
                    distance, Math.abs(step.change[i] - step.length * weighed(WEIGHTS[END - 1], i)) / step.allowed(i));
        }
        return slope / distance;
    }
}
