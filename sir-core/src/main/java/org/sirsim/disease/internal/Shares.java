package org.sirsim.disease.internal;

/** Shares people out in proportion. */
public final class Shares {
    private Shares() {}

    /** Returns each one's part of an amount, and no more than its weight if the weights can hold it. Whole parts add up exactly, by largest remainder. */
    public static double[] of(double amount, double[] weights, boolean whole) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double[] parts = new double[weights.length];
        for (int i = 0; i < parts.length && total > 0; i++) {
            parts[i] = Math.min(amount > 1.000001 * total ? amount : weights[i], amount * (weights[i] / total));
        }
        return whole ? rounded(parts) : parts;
    }

    /** Rounds to whole numbers that add up to the rounded sum, by largest remainder. */
    public static double[] rounded(double[] counts) {
        double[] shown = new double[counts.length];
        double missing = 0;
        for (int c = 0; c < counts.length; c++) {
            shown[c] = Math.floor(counts[c]);
            missing += counts[c] - shown[c];
        }
        for (int given = 0; given < Math.rint(missing); given++) {
            int largest = 0;
            for (int c = 1; c < counts.length; c++) {
                if (counts[c] - shown[c] > counts[largest] - shown[largest]) {
                    largest = c;
                }
            }
            shown[largest]++;
        }
        return shown;
    }
}
