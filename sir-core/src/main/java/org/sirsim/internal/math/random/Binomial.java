package org.sirsim.internal.math.random;

import java.util.function.DoubleUnaryOperator;

/** Exact binomial draws for up to 2⁵³ trials, at a cost that does not grow with their number. */
public final class Binomial {
    /** The rejection method holds from this mean upwards. */
    private static final double LARGE_MEAN = 10;

    /** Far more than rounding can move a probability by, so that a short cut never changes a draw. */
    private static final double MARGIN = 1e-9;

    /** The power series of eˣ − 1, from its eighth term down. */
    private static final double[] SERIES = {1.0 / 40320, 1.0 / 5040, 1.0 / 720, 1.0 / 120, 1.0 / 24, 1.0 / 6, 0.5, 1};

    private static final int NEAR_THE_MODE = 24;

    private static final double[] SMALL_ERRORS = smallErrors();

    private Binomial() {}

    /** Draws the number of successes in n trials, each of chance p. */
    public static long draw(long n, double p, Dice dice) {
        if (p >= 1) {
            return n;
        }
        if (n == 0 || p <= 0) {
            return 0;
        }
        if (p > 0.5) {
            return n - draw(n, 1 - p, dice);
        }
        return n * p < LARGE_MEAN ? byInversion(n, p, dice) : byRejection(n, p, dice);
    }

    /**
     * Makes the very draw that {@link #draw} does for p = 1 − exp(−hazard), where the hazard is a rate times a time.
     * Working out p and its logarithm is slow, so a small mean is first tried without, which settles all but the closest calls.
     */
    public static long underHazard(long n, double hazard, Dice dice) {
        return underHazard(n, hazard, dice, Binomial::chanceUnder);
    }

    /** Returns the chance of an event under a hazard. */
    public static double chanceUnder(double hazard) {
        return -StrictMath.expm1(-hazard);
    }

    /** Makes the same draw for a caller who has a quicker way to {@link #chanceUnder}. */
    public static long underHazard(long n, double hazard, Dice dice, DoubleUnaryOperator chance) {
        double mean = n * hazard;
        if (mean > 0 && mean < LARGE_MEAN && hazard < 0.5) {
            long k = invertRoughly(n, hazard, dice.peek());
            if (k >= 0) {
                dice.word();
                return k;
            }
        }
        return draw(n, chance.applyAsDouble(hazard), dice);
    }

    /** Returns where a uniform number falls in the distribution, or -1 if rounding could decide that. */
    private static long invertRoughly(long n, double hazard, double uniform) {
        if (uniform < 1 - n * hazard - MARGIN) {
            return 0;
        }
        double odds = roughExpm1(hazard);
        double mass = StrictMath.exp(-n * hazard);
        double rest = uniform;
        long k = 0;
        for (; rest > mass + MARGIN && mass > 0; k++) {
            rest -= mass;
            mass *= stepUp((double) n, (double) k, odds);
        }
        return rest < mass - MARGIN ? k : -1;
    }

    /** Returns eˣ − 1 for a positive x, to twelve digits. */
    private static double roughExpm1(double x) {
        if (x > 0.1) {
            return StrictMath.exp(x) - 1;
        }
        double sum = 0;
        for (double term : SERIES) {
            sum = (sum + term) * x;
        }
        return sum;
    }

    /** Draws a Poisson count, as the successes in so many trials that its variance is short by only mean / 2⁵³ of itself. */
    public static long poisson(double mean, Dice dice) {
        return draw(1L << 53, Math.min(1, mean * 0x1p-53), dice);
    }

    /** Walks up the distribution function from 0. */
    private static long byInversion(long n, double p, Dice dice) {
        double rest = dice.uniform();
        // (1 − p)ⁿ is at least 1 − np, which settles most draws of a small mean.
        if (rest < 1 - n * p - MARGIN) {
            return 0;
        }
        double odds = p / (1 - p);
        double none = StrictMath.exp(n * StrictMath.log1p(-p));
        for (; ; rest = dice.uniform()) {
            double mass = none;
            for (long k = 0; mass > 0; k++) {
                if (rest < mass) {
                    return k;
                }
                rest -= mass;
                mass *= stepUp((double) n, (double) k, odds);
            }
        }
    }

    /** Returns P(k + 1) / P(k), where the odds are p / (1 − p). */
    private static double stepUp(double n, double k, double odds) {
        return odds * (n - k) / (k + 1);
    }

    /** Transformed rejection: algorithm BTRS of Hörmann, "The generation of binomial random variates" (1993). */
    private static long byRejection(long n, double p, Dice dice) {
        double deviation = Math.sqrt(n * p * (1 - p));
        double b = 1.15 + 2.53 * deviation;
        double a = -0.0873 + 0.0248 * b + 0.01 * p;
        double centre = n * p + 0.5;
        double squeeze = 0.92 - 4.2 / b;
        while (true) {
            double u = dice.uniform() - 0.5;
            double v = dice.uniform();
            double margin = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / margin + b) * u + centre);
            if (k < 0 || k > n) {
                continue;
            }
            if (margin >= 0.07 && v <= squeeze) {
                return (long) k;
            }
            double height = v * (2.83 + 5.1 / b) * deviation / (a / (margin * margin) + b);
            if (isUnderTheMass(height, (double) n, p, k)) {
                return (long) k;
            }
        }
    }

    /** Tells whether a height is at most P(k) / P(mode). Near the mode a product gives that sooner than logarithms do. */
    private static boolean isUnderTheMass(double height, double n, double p, double k) {
        double mode = Math.floor((n + 1) * p);
        if (Math.abs(k - mode) <= NEAR_THE_MODE) {
            double odds = p / (1 - p);
            double rise = 1;
            for (double i = Math.min(k, mode); i < Math.max(k, mode); i++) {
                rise *= stepUp(n, i, odds);
            }
            double mass = k > mode ? rise : 1 / rise;
            if (Math.abs(height - mass) > MARGIN * mass) {
                return height < mass;
            }
        }
        return StrictMath.log(height) <= logMassOverMode(n, p, k, mode);
    }

    /** Returns ln(P(k) / P(mode)) by Stirling's formula, arranged so that nothing large cancels at n = 10¹². */
    private static double logMassOverMode(double n, double p, double k, double mode) {
        double away = k - mode;
        return away * StrictMath.log(p / (1 - p) * (n - k + 1) / (k + 1))
                + (mode + 0.5) * StrictMath.log1p(-away / (k + 1))
                + (n - mode + 0.5) * StrictMath.log1p(away / (n - k + 1))
                + stirlingError(mode)
                + stirlingError(n - mode)
                - stirlingError(k)
                - stirlingError(n - k);
    }

    /** Returns ln k! − ((k + ½) ln(k + 1) − (k + 1) + ½ ln 2π). */
    private static double stirlingError(double k) {
        double x = k + 1;
        if (k < SMALL_ERRORS.length) {
            return SMALL_ERRORS[(int) k];
        }
        return (1.0 / 12 - (1.0 / 360 - 1.0 / 1260 / (x * x)) / (x * x)) / x;
    }

    private static double[] smallErrors() {
        double[] errors = new double[15];
        double factorial = 1;
        for (int k = 0; k < errors.length; k++) {
            factorial *= Math.max(1, k);
            errors[k] = StrictMath.log(factorial / Math.sqrt(2 * Math.PI))
                    - (k + 0.5) * StrictMath.log(k + 1.0)
                    + (k + 1.0);
        }
        return errors;
    }
}
