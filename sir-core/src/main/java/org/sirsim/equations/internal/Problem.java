package org.sirsim.equations.internal;

import org.sirsim.disease.internal.CheckedDisease;

/** An initial value problem: the disease, and who is where at the start. */
final class Problem {
    private final CheckedDisease disease;
    private final double[] start;
    private final double population;
    private final boolean density;

    Problem(CheckedDisease disease, double[] start, double population, boolean density) {
        this.disease = disease;
        this.start = start;
        this.population = population;
        this.density = density;
    }

    CheckedDisease disease() {
        return disease;
    }

    double[] start() {
        return start.clone();
    }

    double population() {
        return population;
    }

    /** Returns what βSI is divided by: N, or 1 for density transmission. */
    double mixing() {
        return density ? 1 : population;
    }
}
