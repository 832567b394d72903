package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.hipparchus.linear.ArrayRealVector;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.FitSetup;

/** Runs a posterior's chains, from around its top. */
final class Sampler {
    /** The degrees of freedom of the proposals, whose tails must be heavier than the posterior's. */
    private static final double FREEDOM = 6;

    private Sampler() {}

    /** Returns the chains end to end, each draw as a point followed by its R₀. It climbs from each of some estimates first. */
    static List<double[]> draw(
            PosteriorDensity density, List<double[]> estimates, FitSetup setup, int threads, DoubleConsumer progress) {
        int samples = setup.find(FitSetup.SAMPLES).orElseThrow();
        Heap.require(samples * (150.0 + 40 * density.names().size()), "Keeping these samples");
        PosteriorDensity.State top = estimates.stream()
                .map(density::near)
                .map(density::climb)
                .max(Comparator.comparingDouble(PosteriorDensity.State::logDensity))
                .orElseThrow();
        if (top.run() == null) {
            throw new InputException(
                    "The model cannot run at values that the priors allow. Check `prior`, and the scenario's first guess.");
        }
        MultivariateStudent proposal = new MultivariateStudent(
                top.point(), density.information(top.point(), new ArrayRealVector(top.point().length)), true, FREEDOM);
        int each = (samples + Posterior.CHAINS - 1) / Posterior.CHAINS;
        List<double[]> points = new ArrayList<>();
        Workers.inOrder(
                threads,
                Posterior.CHAINS,
                chain -> new Chain(density, top, proposal, Hash.key(setup.seed(), chain, "chain")).run(each),
                draws -> {
                    points.addAll(List.of(draws));
                    progress.accept((double) points.size() / each / Posterior.CHAINS);
                });
        return points;
    }
}
