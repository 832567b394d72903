package org.sirsim.equations.internal;

import org.sirsim.disease.internal.CheckedDisease;

/** An initial value problem: the disease, and who is where at the start. */
final class Problem {
    private final StateLayout layout;
    private final double[] start;
    private final boolean density;

    /** Takes each group's people in each column, who start in its first stage. {@code density} says that βSI is not divided by N. */
    Problem(StateLayout layout, double[] counts, boolean density) {
        this.layout = layout;
        this.density = density;
        start = new double[layout.size()];
        int columns = layout.disease().size();
        for (int group = 0; group < layout.groups(); group++) {
            System.arraycopy(counts, group * columns, start, group * layout.width(), columns);
        }
    }

    CheckedDisease disease() {
        return layout.disease();
    }

    StateLayout layout() {
        return layout;
    }

    double[] start() {
        return start.clone();
    }

    double population() {
        return disease().formulas().startingPopulation();
    }

    boolean isDensity() {
        return density;
    }
}
