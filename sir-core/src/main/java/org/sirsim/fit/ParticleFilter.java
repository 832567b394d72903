package org.sirsim.fit;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.sirsim.InputException;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.particles.Particles;
import org.sirsim.scenario.internal.CheckedScenario;

/**
 * The bootstrap particle filter (Gordon, Salmond and Smith, 1993). Particles are runs of the scenario. At each count they
 * are weighted by its likelihood and resampled, and the copies go on with draws of their own.
 */
final class ParticleFilter {
    private final Observations observations;
    private final long seed;
    private ObservedParticles particles;

    /** The logarithm of each particle's weight before the next count. */
    private double[] logWeights;

    private double logLikelihood;

    ParticleFilter(ObservedParticles particles, Observations observations, long seed) {
        this.particles = particles;
        this.observations = observations;
        this.seed = seed;
        logWeights = new double[particles.size()];
    }

    /**
     * Estimates the log-likelihood of the counts under one scenario. The likelihood itself is estimated without bias.
     *
     * @param scatter gives each particle's likelihood function, by its number
     */
    static double logLikelihood(
            CheckedScenario scenario,
            IntFunction<LikelihoodFunction> scatter,
            Observations observations,
            int particles,
            long seed,
            int threads) {
        return with(scenario, scatter, observations, particles, seed, threads, filter -> {
            observations.countsByRow().values().forEach(filter::weigh);
            return filter.logLikelihood;
        });
    }

    /** Does other work with such a filter, which has yet to meet its first count. */
    static <T> T with(
            CheckedScenario scenario,
            IntFunction<LikelihoodFunction> scatter,
            Observations observations,
            int particles,
            long seed,
            int threads,
            Function<ParticleFilter, T> work) {
        return Particles.use(observations.source(only -> scenario.start(seed, 1), 1, threads), particles, one -> {
            Particles many = one.copies(new int[particles], Hash.key(seed, 0, "particles"));
            return work.apply(new ParticleFilter(
                    new ObservedParticles(many, particles, scatter, observations), observations, seed));
        });
    }

    /** Returns the particles, which after a count have equal weights. */
    ObservedParticles particles() {
        return particles;
    }

    /** Returns the sum, over the rows so far, of the logarithm of the mean weight. */
    double logLikelihood() {
        return logLikelihood;
    }

    /** Gives a particle another weight before the next count, where the others have 1. */
    void setWeight(int particle, double weight) {
        logWeights[particle] = StrictMath.log(weight);
    }

    /** Runs on to the counts of one row, and resamples by them. */
    void weigh(List<Observations.Datum> counts) {
        weigh(counts, 0);
    }

    /**
     * Does the same, and returns how many particles the weights are worth: their effective sample size. If that is less
     * than {@code fewest}, it resamples by weights that are tempered until they are worth so many.
     */
    double weigh(List<Observations.Datum> counts, double fewest) {
        for (Observations.Datum count : counts) {
            particles.addLogLikelihoods(count, logWeights);
        }
        int row = counts.get(0).row();
        Weights weights = new Weights(logWeights, 1);
        if (!Double.isFinite(weights.logMean())) {
            throw new InputException("The model's value of " + observations.nameOf(counts.get(0)) + " on "
                    + observations.nameOfRow(row) + " is not a number, so it cannot be compared with the count.");
        }
        logLikelihood += weights.logMean();
        Weights used = weights.worth() < fewest ? Weights.tempered(logWeights, fewest) : weights;
        particles = particles.copies(
                used.resample(new Dice(seed, row, "resampling").uniform()), Hash.key(seed, row, "copies"));
        logWeights = new double[logWeights.length];
        return weights.worth();
    }
}
