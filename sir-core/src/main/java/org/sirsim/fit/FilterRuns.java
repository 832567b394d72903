package org.sirsim.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.math.statistics.Quantiles;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.scenario.internal.CheckedScenario;

/** Several independent particle filters of one scenario. Together they give its log-likelihood, and the error of that. */
final class FilterRuns {
    private final double[] logLikelihoods = new double[FitSetup.FILTERS];
    private final double[] means;

    /** {@code scatter} gives the likelihood function of each particle, for a filter's seed. */
    FilterRuns(
            FitProblem problem,
            double[] point,
            LongFunction<IntFunction<LikelihoodFunction>> scatter,
            int threads,
            DoubleConsumer progress) {
        Observations observations = problem.observations;
        CheckedScenario scenario = problem.model.at(point, observations.lastRow());
        int size = problem.particles.orElseThrow();
        means = new double[observations.size()];
        for (int run = 0; run < logLikelihoods.length; run++) {
            long seed = Hash.key(problem.setup.seed(), run, "filter");
            double[] own = new double[means.length];
            logLikelihoods[run] = ParticleFilter.with(
                    scenario,
                    scatter.apply(seed),
                    observations,
                    size,
                    seed,
                    threads,
                    filter -> follow(filter, observations, own));
            Arrays.setAll(means, i -> means[i] + own[i] / logLikelihoods.length);
            progress.accept((run + 1.0) / logLikelihoods.length);
        }
    }

    /** Weighs the particles by each count in turn, and notes their mean afterwards. Returns the log-likelihood. */
    private static double follow(ParticleFilter filter, Observations observations, double[] means) {
        int index = 0;
        for (List<Observations.Datum> counts : observations.countsByRow().values()) {
            filter.weigh(counts);
            for (Observations.Datum count : counts) {
                means[index++] = count.before()
                        + Arrays.stream(filter.particles().valuesOn(count.row(), count.series()))
                                .average()
                                .orElseThrow();
            }
        }
        return filter.logLikelihood();
    }

    /** Returns the logarithm of the filters' mean likelihood. It is the likelihood that has no bias, not its logarithm. */
    double logLikelihood() {
        return logMeanExp(logLikelihoods);
    }

    double standardError() {
        return jackknifeError(logLikelihoods);
    }

    /** Returns the standard deviation of one filter's log-likelihood. */
    double deviation() {
        return new Quantiles(logLikelihoods.clone()).sd();
    }

    /** Returns the model's mean for each count, given the counts up to and including it. */
    double[] means() {
        return means.clone();
    }

    private static double logMeanExp(double[] logarithms) {
        return new Weights(logarithms, 1).logMean();
    }

    /** The jackknife leaves out each of the n values in turn. The error is the deviation of the n results, times (n − 1)/√n. */
    static double jackknifeError(double[] logarithms) {
        int n = logarithms.length;
        double[] results = new double[n];
        Arrays.setAll(
                results,
                left -> logMeanExp(IntStream.range(0, n)
                        .filter(i -> i != left)
                        .mapToDouble(i -> logarithms[i])
                        .toArray()));
        return new Quantiles(results).sd() * (n - 1) / Math.sqrt(n);
    }
}
