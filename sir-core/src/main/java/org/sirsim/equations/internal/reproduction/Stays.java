package org.sirsim.equations.internal.reproduction;

/**
 * V⁻¹ for one group: the days that those who enter each infected stage go on to spend in each. No more people leave a
 * stage for the others than leave it at all, so Gaussian elimination needs no pivoting, and it passes over V's many zeros.
 */
final class Stays {
    /** A stage that is left more slowly than this is never left. */
    private static final double SLOWEST = 1e-14;

    /** U on and above the diagonal, and the multipliers of L below it. */
    private final double[][] factors;

    private boolean endless;

    /** Takes V, and the stages that matter. */
    Stays(double[][] moves, int[] kept) {
        factors = new double[kept.length][kept.length];
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j < kept.length; j++) {
                factors[i][j] = moves[kept[i]][kept[j]];
            }
        }
        for (int k = 0; k < kept.length && !endless; k++) {
            endless = Math.abs(factors[k][k]) < SLOWEST;
            for (int i = k + 1; i < kept.length; i++) {
                factors[i][k] /= factors[k][k];
                for (int j = k + 1; j < kept.length && factors[i][k] != 0; j++) {
                    factors[i][j] -= factors[i][k] * factors[k][j];
                }
            }
        }
    }

    /** Tells whether some people stay infected for ever. */
    boolean areEndless() {
        return endless;
    }

    /** Tells whether the infected multiply without any infection, which makes a stay negative. */
    boolean areNegative() {
        boolean negative = false;
        for (int k = 0; k < factors.length; k++) {
            negative |= factors[k][k] < 0;
        }
        return negative;
    }

    /** Turns the people who enter each stage into the days that are spent in each. */
    void solve(double[] people) {
        for (int i = 0; i < people.length; i++) {
            for (int j = 0; j < i; j++) {
                people[i] -= factors[i][j] * people[j];
            }
        }
        for (int i = people.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < people.length; j++) {
                people[i] -= factors[i][j] * people[j];
            }
            people[i] /= factors[i][i];
        }
    }
}
