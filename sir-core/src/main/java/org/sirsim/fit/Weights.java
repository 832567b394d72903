package org.sirsim.fit;

/** The weights of some particles, from their logarithms. */
final class Weights {
    private static final int BISECTIONS = 10;

    /** They are taken over the largest, so that they cannot all round to 0. */
    private final double[] weights;

    private final double logOfLargest;
    private double sum;
    private double squares;

    /** Takes the weights to a power. One below 1 evens them out. */
    Weights(double[] logarithms, double power) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double logarithm : logarithms) {
            largest = Math.max(largest, logarithm);
        }
        logOfLargest = power * largest;
        weights = new double[logarithms.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = StrictMath.exp(power * (logarithms[i] - largest));
            sum += weights[i];
            squares += weights[i] * weights[i];
        }
    }

    /** Takes them to about the highest power at which they are worth so many particles. */
    static Weights tempered(double[] logarithms, double worth) {
        // The bisection is on the power's logarithm, since a count far from every particle needs a tiny one.
        double low = -30;
        double high = 0;
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = (low + high) / 2;
            if (new Weights(logarithms, StrictMath.exp(middle)).worth() < worth) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return new Weights(logarithms, StrictMath.exp(low));
    }

    double logMean() {
        return logOfLargest + StrictMath.log(sum / weights.length);
    }

    /** Returns the effective sample size: how many particles of equal weight they are worth. */
    double worth() {
        return sum * sum / squares;
    }

    /**
     * Systematic resampling: with the weights laid end to end, it picks the particles at evenly spaced points.
     *
     * @param offset where the first point lies, as a share of the spacing
     */
    int[] resample(double offset) {
        int[] parents = new int[weights.length];
        double spacing = sum / weights.length;
        double reached = weights[0];
        for (int i = 0, parent = 0; i < parents.length; i++) {
            while (reached <= (i + offset) * spacing && parent < weights.length - 1) {
                reached += weights[++parent];
            }
            parents[i] = parent;
        }
        return parents;
    }
}
