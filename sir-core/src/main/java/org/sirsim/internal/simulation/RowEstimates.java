package org.sirsim.internal.simulation;

import org.sirsim.internal.model.Plan;

/** β, γ and R₀ as the SIR equations would have them, worked back from two rows of any model. NaN is undefined. */
public record RowEstimates(double beta, double gamma, double r0) {
    /** The estimates of row 0. */
    public static final RowEstimates NONE = new RowEstimates(Double.NaN, Double.NaN, Double.NaN);

    /** Inverts ΔS = −βSI/N and ΔR = γI, with S and I from the earlier row. */
    public static RowEstimates between(SimulationRow before, SimulationRow after, Plan plan) {
        double susceptible = before.sum(plan.compartments().susceptible());
        double infectiousDays = before.sum(plan.compartments().infectious()) * (after.day() - before.day());
        double beta = ratio(after.newInfections() * before.population(), susceptible * infectiousDays);
        double gamma = ratio(after.removals(), infectiousDays);
        return new RowEstimates(beta, gamma, ratio(beta, gamma));
    }

    private static double ratio(double top, double bottom) {
        return Double.isFinite(top / bottom) ? top / bottom : Double.NaN;
    }
}
