package org.sirsim.internal.math.ode;

import static org.sirsim.internal.math.ode.Expansion.ORDER;
import static org.sirsim.internal.math.ode.Expansion.TERMS;

import java.util.Arrays;

/**
 * Steps by adding up the solution's Taylor series, whose last two terms measure the error (Jorba and Zou, 2005). Its
 * steps are long, a failed one needs no new series, and the series gives the values in between for nothing.
 */
final class Taylor implements Scheme {
    private final Equation equation;
    private final Expansion expansion;
    private final double[] end;
    private final double[] series;

    /** The length in which the series counts time. */
    private double unit;

    private boolean outdated = true;

    Taylor(Equation equation, Expansion expansion) {
        this.equation = equation;
        this.expansion = expansion;
        end = new double[equation.size()];
        series = new double[(equation.size() + equation.tallies()) * TERMS];
    }

    @Override
    public double attempt(Step step) {
        if (outdated) {
            outdated = false;
            unit = step.length;
            Arrays.fill(series, 0);
            for (int i = 0; i < step.state.length; i++) {
                series[i * TERMS] = step.state[i];
            }
            expansion.expand(series, unit);
        }
        interpolate(step, 1, step.change);
        double x = step.length / unit;
        double power = 1;
        for (int k = 1; k < ORDER && x != 1; k++) {
            power *= x;
        }
        double error = 0;
        for (int i = 0; i < step.state.length; i++) {
            double last = Math.abs(series[i * TERMS + ORDER - 1]) + x * Math.abs(series[i * TERMS + ORDER]);
            error = Math.max(error, last * power / step.allowed(i));
        }
        return error;
    }

    @Override
    public double stretch(double error) {
        return 1 / Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(error))));
    }

    @Override
    public void endSlopes(Step step, double[] slopes) {
        outdated = true;
        for (int i = 0; i < end.length; i++) {
            end[i] = step.state[i] + step.change[i];
        }
        equation.slopes(step.time + step.length, end, slopes);
    }

    @Override
    public void interpolate(Step step, double share, double[] change) {
        double x = share * step.length / unit;
        double square = x * x;
        for (int i = 0, at = 0; i < change.length; i++, at += TERMS) {
            // Horner's rule, on pairs of terms.
            double sum = 0;
            for (int k = ORDER; k > 0; k -= 2) {
                sum = sum * square + (series[at + k - 1] + x * series[at + k]);
            }
            change[i] = x * sum;
        }
    }

    /** The series cannot tell. It is given up when its steps stay short, whatever the cause. */
    @Override
    public double fastestRate(Step step) {
        return Double.NaN;
    }
}
