package org.sirsim.equations.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.CheckedDisease;

/** An initial value problem: the disease, and who is where at the start. */
final class Problem {
    private final Stages stages;
    private final double[] start;
    private final boolean density;

    /** Takes the people in each column, who start in its first stage. {@code density} says that βSI is not divided by N. */
    Problem(Stages stages, double[] start, boolean density) {
        this.stages = stages;
        this.start = start;
        this.density = density;
    }

    /** Returns the disease as its rows show it. */
    CheckedDisease disease() {
        return stages.shown();
    }

    Stages stages() {
        return stages;
    }

    /** Returns the people in each stage. */
    double[] start() {
        return Arrays.copyOf(start, stages.solved().size());
    }

    double population() {
        return disease().formulas().startingPopulation();
    }

    boolean isDensity() {
        return density;
    }
}
