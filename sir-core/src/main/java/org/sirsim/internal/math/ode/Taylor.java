package org.sirsim.internal.math.ode;

import static org.sirsim.internal.math.ode.Expansion.ORDER;
import static org.sirsim.internal.math.ode.Expansion.TERMS;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Steps by adding up the solution's Taylor series, whose last two terms measure the error (Jorba and Zou, 2005). Its
 * steps are long, a failed one needs no new series, and the series gives the values in between for nothing.
 */
final class Taylor implements Scheme {
    private static final int LONG_STATE = 24;

    private final Equation equation;
    private final Expansion expansion;
    private final double[] end;
    private final double[] endSlopes;
    private double[] series = {};

    /** For a long state, the same terms with a row for each power, which lets Java add up many values at once. */
    private final double[][] byPower;

    /** The length in which the series counts time. */
    private double unit;

    private boolean outdated = true;

    Taylor(Equation equation, Expansion expansion) {
        this.equation = equation;
        this.expansion = expansion;
        end = new double[equation.size()];
        endSlopes = new double[equation.size() + equation.tallies()];
        byPower = new double[endSlopes.length < LONG_STATE ? 0 : TERMS][endSlopes.length];
    }

    /** Notes that the next step starts somewhere else than the last series did. */
    void outdate() {
        outdated = true;
    }

    /** It has no error to give if the equation stops being smooth within the step. */
    @Override
    public double attempt(Step step) {
        if (outdated) {
            outdated = false;
            unit = step.length;
            series = expansion.expand(step.time, step.state, unit);
            for (int k = 0; k < byPower.length; k++) {
                for (int i = 0; i < endSlopes.length; i++) {
                    byPower[k][i] = series[i * TERMS + k];
                }
            }
        }
        interpolate(step, 1, step.change);
        double x = step.length / unit;
        double error = Math.max(lastTerms(step, x), power(Math.min(2, expansion.overreach(x)), ORDER));
        if (!(error <= 1)) {
            return error;
        }
        return expansion.isSmoothUntil(x) ? Math.max(error, defect(step, x)) : Double.NaN;
    }

    private double lastTerms(Step step, double x) {
        double error = 0;
        for (int i = 0; i < end.length; i++) {
            double last = Math.abs(series[i * TERMS + ORDER - 1]) + x * Math.abs(series[i * TERMS + ORDER]);
            error = Math.max(error, last / step.allowed(i));
        }
        return error * power(x, ORDER - 1);
    }

    private static double power(double x, int n) {
        double power = 1;
        double square = x;
        for (int rest = n; rest > 0; rest /= 2, square *= square) {
            power *= rest % 2 == 0 ? 1 : square;
        }
        return power;
    }

    /**
     * Measures the error again, by how far the series' slope at the end of the step is from the equation's. That catches
     * a series whose last terms happen to be 0, as those of exp(t⁶) are.
     */
    private double defect(Step step, double x) {
        for (int i = 0; i < end.length; i++) {
            end[i] = step.state[i] + step.change[i];
        }
        equation.slopes(step.time + step.length, end, endSlopes);
        double error = 0;
        for (int i = 0; i < end.length; i++) {
            double slope = 0;
            for (int k = ORDER; k > 0; k -= 2) {
                slope = slope * (x * x) + ((k - 1) * series[i * TERMS + k - 1] + x * k * series[i * TERMS + k]);
            }
            error = Math.max(error, Math.abs(slope / unit - endSlopes[i]) * step.length / TERMS / step.allowed(i));
        }
        return error;
    }

    @Override
    public double growth(double error) {
        return 1 / Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(error))));
    }

    @Override
    public void endSlopes(Step step, double[] slopes) {
        outdated = true;
        System.arraycopy(endSlopes, 0, slopes, 0, slopes.length);
    }

    @Override
    public void interpolate(Step step, double share, double[] change) {
        double x = share * step.length / unit;
        for (int i = 0; i < change.length; i++) {
            change[i] = byPower.length == 0 ? change(series, i * TERMS, x) : 0;
        }
        for (int k = byPower.length - 1; k > 0; k--) {
            double[] terms = byPower[k];
            for (int i = 0; i < change.length; i++) {
                change[i] = (change[i] + terms[i]) * x;
            }
        }
    }

    /** Returns the sum of some values, as a function of the days since the last step's start. */
    DoubleUnaryOperator sumOf(int[] values) {
        double[] sum = Arrays.copyOfRange(series, values[0] * TERMS, (values[0] + 1) * TERMS);
        for (int i = 1; i < values.length; i++) {
            for (int k = 0; k < TERMS; k++) {
                sum[k] += series[values[i] * TERMS + k];
            }
        }
        return days -> sum[0] + change(sum, 0, days / unit);
    }

    /** Adds up the terms after the first by Horner's rule, a pair at a time. */
    private static double change(double[] terms, int start, double x) {
        double square = x * x;
        double sum = 0;
        for (int k = ORDER; k > 0; k -= 2) {
            sum = sum * square + (terms[start + k - 1] + x * terms[start + k]);
        }
        return x * sum;
    }

    /** The series cannot tell. It is given up when its steps stay short, whatever the cause. */
    @Override
    public double fastestRate(Step step) {
        return Double.NaN;
    }
}
