package org.sirsim.equations.internal;

import org.sirsim.disease.internal.FlowChart;

/** An initial value problem: the disease, and who is where at the start. */
final class Problem {
    private final FlowChart chart;
    private final double[] start;
    private final double population;
    private final boolean density;

    Problem(FlowChart chart, double[] start, double population, boolean density) {
        this.chart = chart;
        this.start = start;
        this.population = population;
        this.density = density;
    }

    FlowChart chart() {
        return chart;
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
