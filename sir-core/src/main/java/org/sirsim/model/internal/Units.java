package org.sirsim.model.internal;

import org.sirsim.disease.internal.Compartments;

/** How tables show numbers of people. */
public enum Units {
    /** Whole numbers that add up to the people who are there. */
    PEOPLE,
    /** As they were worked out. */
    EXACT,
    /** As shares of the population. */
    FRACTIONS;

    /** Converts one amount. */
    public double show(double people, double population) {
        if (this == PEOPLE) {
            return Math.floor(people + 0.5);
        }
        return this == EXACT ? people : people / population;
    }

    /** Converts a row's counts. Whole people are shared out by largest remainder. */
    public double[] show(double[] counts, double population) {
        double[] shown = new double[counts.length];
        double missing = Math.rint(Compartments.sum(-1L >>> (Compartments.MOST - counts.length), counts));
        for (int c = 0; c < counts.length; c++) {
            shown[c] = this == PEOPLE ? Math.floor(counts[c]) : show(counts[c], population);
            missing -= shown[c];
        }
        for (int given = 0; this == PEOPLE && given < Math.min(counts.length, missing); given++) {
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
