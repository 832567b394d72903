package org.sirsim.fit;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.model.FitSetup;

/** A fit's draws from its posterior, and the estimates that they give. */
final class Sampled {
    final List<double[]> points;
    final Posterior posterior;
    final Map<String, FitResult.Estimate> estimates = new LinkedHashMap<>();

    /** The point at which each value is its median. */
    final double[] medians;

    private Sampled(PosteriorDensity density, List<double[]> points, int threads) {
        this.points = points;
        posterior = new Posterior(density, points, threads);
        posterior
                .marginals()
                .forEach((name, found) -> estimates.put(
                        name, new FitResult.Estimate(found.value(), found.low(), found.high(), found.sd())));
        medians = IntStream.range(0, density.names().size())
                .mapToDouble(j -> density.toFree(
                        j, requireNonNull(estimates.get(density.names().get(j))).value()))
                .toArray();
    }

    /** Runs the sampler, and adds the posterior's warnings to the fit's. See {@link Sampler#draw} for the hints. */
    static Sampled draw(
            FitProblem problem, PosteriorDensity density, List<double[]> hints, int threads, DoubleConsumer progress) {
        int samples = problem.setup.find(FitSetup.SAMPLES).orElseThrow();
        Heap.require(samples * (150.0 + 40 * density.dimensions()), "Keeping these samples");
        Sampled sampled = new Sampled(
                density, Sampler.draw(density, hints, samples, problem.setup.seed(), threads, progress), threads);
        problem.warnings.addAll(sampled.posterior.warnings());
        return sampled;
    }

    boolean converged() {
        return posterior.marginals().values().stream().allMatch(marginal -> marginal.rhat() <= Posterior.MOST_RHAT);
    }
}
