package org.sirsim.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.hipparchus.random.RandomGenerator;
import org.sirsim.internal.computer.Workers;

/**
 * Draws from a posterior. {@link Tempering} finds where it lies and fits a proposal to its shape. Metropolis–Hastings
 * chains then make the draws with that proposal fixed, so a poor proposal makes them slower but not wrong.
 */
final class Sampler {
    /** A posterior, as a prior and a likelihood of points on the free scale. It is called from several threads at once. */
    interface Target {
        int dimensions();

        double[] drawFromPrior(RandomGenerator random);

        /** Returns the logarithm of the prior's density, up to a constant. */
        double logPrior(double[] point);

        /**
         * Returns the logarithm of the likelihood, or −∞ where the model cannot run. The likelihood may be a random
         * estimate, such as a particle filter's, if it is unbiased. Each call gets a new seed for that.
         */
        double logLikelihood(double[] point, long seed);
    }

    private static final int MOST_STEPS_FOR_A_DRAW = 10;

    /** When fewer independence steps than this are accepted, each is followed by a random-walk step. */
    private static final double POOR_ACCEPTANCE = 0.35;

    /** Even a good proposal is too thin somewhere, so every so many draws take a random-walk step too. */
    private static final int DRAWS_FOR_A_WALK = 8;

    private Sampler() {}

    /**
     * Returns the points of {@link Posterior#CHAINS} chains of equal length, end to end. A chain that stays where it is
     * repeats the same array.
     *
     * @param hints points that are known to fit well, if any, in case one is on a top too narrow to come upon. They may
     *     lack the last coordinates.
     */
    static List<double[]> draw(
            Target target, List<double[]> hints, int samples, long seed, int threads, DoubleConsumer progress) {
        Tempering.Result warm = new Tempering(target, seed, threads).run(hints, share -> progress.accept(share / 2));
        int each = (samples + Posterior.CHAINS - 1) / Posterior.CHAINS;
        List<double[]> points = new ArrayList<>();
        Workers.inOrder(threads, Posterior.CHAINS, chain -> run(warm.chains().get((int) chain), warm, each), draws -> {
            points.addAll(draws);
            progress.accept(0.5 + 0.5 * points.size() / each / Posterior.CHAINS);
        });
        return points;
    }

    /** The more often proposals are rejected, the more steps a draw takes. */
    private static List<double[]> run(Chain chain, Tempering.Result warm, int draws) {
        long steps = Math.min(MOST_STEPS_FOR_A_DRAW, Math.round(1.1 / warm.acceptance()));
        List<double[]> points = new ArrayList<>();
        for (int draw = 0; draw < draws; draw++) {
            for (int step = 0; step < steps; step++) {
                chain.independenceStep(warm.proposal(), 1);
                if (warm.acceptance() < POOR_ACCEPTANCE || (step == 0 && draw % DRAWS_FOR_A_WALK == 0)) {
                    chain.randomWalkStep(warm.proposal(), warm.stepSize(), 1);
                }
            }
            points.add(chain.state().point());
        }
        return points;
    }
}
