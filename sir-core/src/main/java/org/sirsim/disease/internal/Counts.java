package org.sirsim.disease.internal;

/** The people in each compartment at a moment. The arrays are to be read, and not kept or changed. */
public interface Counts {
    double[] counts();

    /** Returns one group's, in a model with groups. */
    default double[] counts(int group) {
        return counts();
    }
}
