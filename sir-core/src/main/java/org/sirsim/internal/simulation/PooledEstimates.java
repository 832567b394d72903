package org.sirsim.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sirsim.internal.model.Plan;

/**
 * β, γ and R₀ worked back from all the rows so far: the infections over the sum of SI/N, and the removals over the sum of
 * I. In continuous time those sums are integrals.
 */
public final class PooledEstimates {
    /** With fewer infections or removals than this, chance would swamp the estimates. */
    private static final double FEWEST = 10;

    private final Plan plan;
    private final boolean continuous;
    private final boolean density;
    private final List<SimulationRow> last = new ArrayList<>();

    /** The sums up to the last row but one. The last step is worked out again once the row after it is known. */
    private double meetings;

    private double daysIll;
    private double removals;

    public PooledEstimates(Plan plan, boolean continuous, boolean density) {
        this.plan = plan;
        this.continuous = continuous;
        this.density = density;
    }

    public void add(SimulationRow row) {
        last.add(row);
        removals += row.removals();
        if (last.size() > 4) {
            last.remove(0);
        }
        if (last.size() > 2) {
            meetings += over(last.size() - 3, this::meetingsOn);
            daysIll += over(last.size() - 3, this::illOn);
        }
    }

    private double illOn(SimulationRow row) {
        return row.sum(plan.compartments().infectious());
    }

    private double meetingsOn(SimulationRow row) {
        return row.susceptible() * illOn(row) / (density ? 1 : row.population());
    }

    /** Sums over the step from one of the last rows, by Simpson's rule. Epidemics grow and fade exponentially, so its middle is found on the logarithms. */
    private double over(int step, ToDoubleFunction<SimulationRow> quantity) {
        double[] values = last.stream().mapToDouble(quantity).toArray();
        double[] logs = Arrays.stream(values).map(StrictMath::log).toArray();
        double bend = IntStream.of(step, step + 1)
                .filter(i -> i > 0 && i < logs.length - 1)
                .mapToDouble(i -> logs[i - 1] - 2 * logs[i] + logs[i + 1])
                .average()
                .orElse(0);
        double middle = Double.isFinite(bend) && values[step] * values[step + 1] > 0
                ? StrictMath.exp((logs[step] + logs[step + 1]) / 2 - bend / 8)
                : (values[step] + values[step + 1]) / 2;
        return (last.get(step + 1).day() - last.get(step).day())
                * (continuous ? (values[step] + 4 * middle + values[step + 1]) / 6 : values[step]);
    }

    /** Returns them, once there have been enough infections and removals. */
    public Optional<RowEstimates> estimates() {
        if (last.size() < 2) {
            return Optional.empty();
        }
        SimulationRow row = last.get(last.size() - 1);
        double fewest = plan.countsShares() ? FEWEST * plan.negligible() : FEWEST;
        double beta = row.totalInfections() / (meetings + over(last.size() - 2, this::meetingsOn));
        double gamma = removals / (daysIll + over(last.size() - 2, this::illOn));
        double r0 = beta * (density ? row.population() : 1) / gamma;
        return row.totalInfections() >= fewest && removals >= fewest && Double.isFinite(r0)
                ? Optional.of(new RowEstimates(beta, gamma, r0))
                : Optional.empty();
    }
}
