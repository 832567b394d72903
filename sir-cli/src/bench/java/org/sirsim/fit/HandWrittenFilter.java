package org.sirsim.fit;

import java.util.SplittableRandom;
import org.hipparchus.special.Gamma;
import org.sirsim.internal.math.random.Binomial;
import org.sirsim.internal.math.random.Dice;

/**
 * A particle filter as a modeller would write it for one model: SEIR with a weekly drift, and weekly negative binomial
 * reports. The state is in plain arrays and local variables, and it uses Java's fast Math and its own normal draws.
 */
final class HandWrittenFilter {
    static final double PEOPLE = 5e6;
    static final double FIRST_CASES = 2000;
    static final double BETA = 0.4;
    static final double SIGMA = 0.5;
    static final double GAMMA = 1 / 3.0;
    static final double DRIFT = 0.1;
    static final double REPORTING = 0.003;
    static final double K = 30;

    private static final double MEMORY = 0.75;
    private static final int S = 0;
    private static final int E = 1;
    private static final int I = 2;
    private static final int X = 3;
    private static final int WIDTH = 4;

    private HandWrittenFilter() {}

    static double logLikelihood(double[] counts, int particles, boolean binomial, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Dice dice = new Dice(seed);
        double[] state = new double[particles * WIDTH];
        double[] copies = new double[particles * WIDTH];
        double[] weights = new double[particles];
        for (int at = 0; at < state.length; at += WIDTH) {
            state[at + S] = PEOPLE - FIRST_CASES;
            state[at + I] = FIRST_CASES;
            state[at + X] = DRIFT / Math.sqrt(1 - MEMORY * MEMORY) * random.nextGaussian();
        }
        double logLikelihood = 0;
        for (double y : counts) {
            double largest = Double.NEGATIVE_INFINITY;
            for (int p = 0, at = 0; p < particles; p++, at += WIDTH) {
                double contact = BETA * Math.exp(state[at + X]) / PEOPLE;
                double mean = Math.max(
                        1e-12,
                        REPORTING * (binomial ? binomialWeek(state, at, contact, dice) : rk4Week(state, at, contact)));
                weights[p] = y * Math.log(mean / (mean + K)) + K * Math.log(K / (mean + K));
                largest = Math.max(largest, weights[p]);
            }
            double sum = 0;
            for (int p = 0; p < particles; p++) {
                weights[p] = Math.exp(weights[p] - largest);
                sum += weights[p];
            }
            logLikelihood += largest
                    + Math.log(sum / particles)
                    + Gamma.logGamma(y + K)
                    - Gamma.logGamma(K)
                    - Gamma.logGamma(y + 1);
            double offset = random.nextDouble();
            double reached = weights[0];
            for (int p = 0, parent = 0; p < particles; p++) {
                while (reached < (p + offset) * sum / particles && parent < particles - 1) {
                    reached += weights[++parent];
                }
                System.arraycopy(state, parent * WIDTH, copies, p * WIDTH, WIDTH);
                copies[p * WIDTH + X] = MEMORY * copies[p * WIDTH + X] + DRIFT * random.nextGaussian();
            }
            double[] spare = state;
            state = copies;
            copies = spare;
        }
        return logLikelihood;
    }

    /** Returns the week's infections. */
    private static double rk4Week(double[] state, int at, double contact) {
        double s = state[at + S];
        double e = state[at + E];
        double i = state[at + I];
        for (int day = 0; day < 7; day++) {
            double a1 = contact * s * i;
            double b1 = SIGMA * e;
            double c1 = GAMMA * i;
            double i2 = i + (b1 - c1) / 2;
            double a2 = contact * (s - a1 / 2) * i2;
            double b2 = SIGMA * (e + (a1 - b1) / 2);
            double c2 = GAMMA * i2;
            double i3 = i + (b2 - c2) / 2;
            double a3 = contact * (s - a2 / 2) * i3;
            double b3 = SIGMA * (e + (a2 - b2) / 2);
            double c3 = GAMMA * i3;
            double i4 = i + b3 - c3;
            double infected = (a1 + 2 * (a2 + a3) + contact * (s - a3) * i4) * (1 / 6.0);
            double fallenIll = (b1 + 2 * (b2 + b3) + SIGMA * (e + a3 - b3)) * (1 / 6.0);
            s -= infected;
            e += infected - fallenIll;
            i += fallenIll - (c1 + 2 * (c2 + c3) + GAMMA * i4) * (1 / 6.0);
        }
        return store(state, at, s, e, i);
    }

    private static double binomialWeek(double[] state, int at, double contact, Dice dice) {
        long s = (long) state[at + S];
        long e = (long) state[at + E];
        long i = (long) state[at + I];
        double toFallIll = 1 - Math.exp(-SIGMA);
        double toRecover = 1 - Math.exp(-GAMMA);
        for (int day = 0; day < 7; day++) {
            long infected = Binomial.draw(s, 1 - Math.exp(-contact * (double) i), dice);
            long fallenIll = Binomial.draw(e, toFallIll, dice);
            i += fallenIll - Binomial.draw(i, toRecover, dice);
            s -= infected;
            e += infected - fallenIll;
        }
        return store(state, at, (double) s, (double) e, (double) i);
    }

    private static double store(double[] state, int at, double s, double e, double i) {
        double infections = state[at + S] - s;
        state[at + S] = s;
        state[at + E] = e;
        state[at + I] = i;
        return infections;
    }
}
