package org.sirsim.fit;

import org.hipparchus.random.RandomDataGenerator;
import org.sirsim.internal.computer.Workers;

/**
 * One Metropolis–Hastings chain, whose steps keep the density prior × likelihood^power. A state's likelihood is worked
 * out once and kept. That makes the chain exact even if the likelihood is only an unbiased estimate (a pseudo-marginal
 * chain).
 */
final class Chain {
    /** A point, with the logarithms of its prior and its likelihood. */
    @SuppressWarnings("ArrayRecordComponent")
    record State(double[] point, double logPrior, double logLikelihood) {
        boolean isPossible() {
            return Double.isFinite(logPrior + logLikelihood);
        }

        double logDensity(double power) {
            return isPossible() ? logPrior + power * logLikelihood : Double.NEGATIVE_INFINITY;
        }
    }

    private static final int MOST_STARTS = 20;

    private final Sampler.Target target;
    private final RandomDataGenerator random;
    private State state;

    /** Starts at a draw from the prior. It draws again, a few times, if the model cannot run there. */
    Chain(Sampler.Target target, long seed) {
        this.target = target;
        random = new RandomDataGenerator(seed);
        int starts = 0;
        do {
            state = evaluate(target.drawFromPrior(random));
        } while (!state.isPossible() && ++starts < MOST_STARTS);
    }

    State state() {
        return state;
    }

    void moveTo(State other) {
        state = other;
    }

    State evaluate(double[] point) {
        Workers.checkCancelled();
        double logPrior = target.logPrior(point);
        return new State(
                point,
                logPrior,
                Double.isFinite(logPrior) ? target.logLikelihood(point, random.nextLong()) : Double.NEGATIVE_INFINITY);
    }

    /** Proposes a point from anywhere in the mixture, so it can cross from one top to another. Tells whether it moved. */
    boolean independenceStep(StudentMixture proposal, double power) {
        double[] point = proposal.draw(random);
        return acceptOrReject(point, power, proposal.logDensity(state.point()) - proposal.logDensity(point));
    }

    /** Proposes a step of about this size, in the shape that the mixture has nearby. Tells whether it moved. */
    boolean randomWalkStep(StudentMixture proposal, double size, double power) {
        double[] here = proposal.memberships(state.point());
        int component = StudentMixture.choose(here, random);
        // Steps of many sizes get through both the narrow and the wide parts. One in four is up to 3,000 times shorter.
        double logScale = random.nextInt(4) == 0 ? -8 * random.nextDouble() : 0.7 * random.nextGaussian();
        double[] point = proposal.component(component).step(state.point(), size * StrictMath.exp(logScale), random);
        return acceptOrReject(point, power, StrictMath.log(proposal.memberships(point)[component] / here[component]));
    }

    /** The Hastings correction is log q(back) − log q(forth), where q is the density of proposing a move. */
    private boolean acceptOrReject(double[] point, double power, double correction) {
        State proposed = evaluate(point);
        boolean accepted =
                StrictMath.log(random.nextDouble()) < proposed.logDensity(power) - state.logDensity(power) + correction;
        state = accepted ? proposed : state;
        return accepted;
    }
}
