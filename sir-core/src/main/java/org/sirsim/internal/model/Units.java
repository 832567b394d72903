package org.sirsim.internal.model;

import org.sirsim.disease.internal.Shares;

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
        if (this == PEOPLE) {
            return Shares.rounded(counts);
        }
        double[] shown = new double[counts.length];
        for (int c = 0; c < counts.length; c++) {
            shown[c] = show(counts[c], population);
        }
        return shown;
    }
}
