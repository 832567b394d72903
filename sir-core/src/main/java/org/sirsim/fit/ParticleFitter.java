package org.sirsim.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.sirsim.internal.text.Numbers;

/**
 * Fits a random model, whose likelihood a particle filter estimates. With values to estimate, that makes the sampler
 * particle marginal Metropolis–Hastings (Andrieu, Doucet and Holenstein, 2010).
 */
final class ParticleFitter {
    /** If one filter's log-likelihood deviates by more, the mean of the filters is rough. */
    private static final double MOST_DEVIATION = 1;

    /** A sampler does best with a deviation near 1. Above this its chains stick wherever a filter was lucky. */
    private static final double MOST_DEVIATION_FOR_SAMPLES = 2;

    /** The share of the work that is the sampler's. */
    private static final double SAMPLING = 0.98;

    private final FitProblem problem;
    private final int threads;

    ParticleFitter(FitProblem problem, int threads) {
        this.problem = problem;
        this.threads = threads;
    }

    FitResult fit(DoubleConsumer progress) {
        return problem.model.unknowns().isEmpty() ? likelihoodAlone(progress) : posterior(progress);
    }

    private FitResult likelihoodAlone(DoubleConsumer progress) {
        Scatter scatter = new Scatter(
                problem.kind,
                problem.dispersion,
                problem.priors.get(Scatter.OVERDISPERSION),
                problem.priors.get(Scatter.NOISE),
                problem.observations);
        double[] point = {};
        FilterRuns filters = new FilterRuns(
                problem, point, seed -> particle -> scatter.ofParticle(particle, seed), threads, progress);
        warnOf(filters, MOST_DEVIATION, ", so log_likelihood is rough, and probably too low");
        return FitReport.of(
                problem,
                point,
                filters,
                problem.dispersion.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                Optional.empty());
    }

    private FitResult posterior(DoubleConsumer progress) {
        PosteriorDensity density = new PosteriorDensity(problem);
        // The sampler takes any refusal for a point that cannot run, so one filter runs first to show a lack of memory.
        LikelihoodFunction any = new LikelihoodFunction(problem.kind, 1);
        ParticleFilter.logLikelihood(
                problem.model.at(problem.model.guess(), problem.observations.lastRow()),
                particle -> any,
                problem.observations,
                problem.particles.orElseThrow(),
                problem.setup.seed(),
                threads);

        Sampled sampled =
                Sampled.draw(problem, density, List.of(), threads, share -> progress.accept(SAMPLING * share));
        LikelihoodFunction likelihood = density.likelihoodAt(sampled.medians);
        FilterRuns filters = new FilterRuns(
                problem,
                sampled.medians,
                seed -> particle -> likelihood,
                threads,
                share -> progress.accept(SAMPLING + (1 - SAMPLING) * share));
        warnOf(
                filters,
                MOST_DEVIATION_FOR_SAMPLES,
                " at the medians, so the chains stick and the intervals cannot be trusted");
        return FitReport.of(
                problem,
                sampled.medians,
                filters,
                problem.kind == Fit.Likelihood.NEGATIVE_BINOMIAL
                        ? OptionalDouble.of(likelihood.dispersion())
                        : OptionalDouble.empty(),
                Optional.of(sampled));
    }

    private void warnOf(FilterRuns filters, double mostDeviation, String harm) {
        if (filters.deviation() > mostDeviation) {
            problem.warnings.add(
                    "The filters' log-likelihoods have a standard deviation of "
                            + Numbers.significant(filters.deviation(), 2) + harm
                            + ". Give more `particles`, until it is under 1. If that does not help, the model is far from the counts.");
        }
        // Filters whose outbreaks have all ended agree with each other, so their deviation does not show it.
        Observations observations = problem.observations;
        double[] means = filters.means();
        for (int i = 0; i < means.length && problem.kind != Fit.Likelihood.LEAST_SQUARES; i++) {
            Observations.Datum count = observations.data().get(i);
            if (count.value() > 0 && means[i] <= 0) {
                problem.warnings.add(
                        "No particle has any " + observations.nameOf(count) + " on "
                                + observations.nameOfRow(count.row()) + ", where the count is "
                                + Numbers.full(count.value())
                                + ", so log_likelihood and its error mean nothing. Check the scenario, or give more `particles`.");
                break;
            }
        }
    }
}
