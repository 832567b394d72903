package org.sirsim.fit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.math.random.Dice;

/** How counts scatter around a particle: by a likelihood whose dispersion is fixed, or that each particle draws once. */
final class Scatter {
    /** The name of 1/k. */
    static final String OVERDISPERSION = "overdispersion";

    /** The name of the deviation under least squares. */
    static final String NOISE = "noise_sd";

    /** Puts k near 33, and 19 times in 20 between 5 and 235. */
    private static final String USUAL_OVERDISPERSION = "lognormal(-3.5,1)";

    private final LikelihoodFunction fixed;
    private final Optional<Prior> prior;

    /** Takes whichever of k, the prior of 1/k and the prior of the deviation were stated. */
    Scatter(
            Fit.Likelihood kind,
            Optional<Double> dispersion,
            @Nullable Prior ofOverdispersion,
            @Nullable Prior ofNoise,
            Observations known) {
        refuseIdle(kind, dispersion, ofOverdispersion != null, ofNoise != null);
        fixed = new LikelihoodFunction(kind, dispersion.orElse(1.0));
        if (kind == Fit.Likelihood.LEAST_SQUARES) {
            // Only the first count sets the scale, so that no later one changes an earlier forecast.
            double guess = Math.max(1e-12, Math.abs(known.values()[0]) / 10);
            prior = Optional.of(
                    (ofNoise != null ? ofNoise : Prior.parse(NOISE, Prior.around(guess))).cutTo(NOISE, 0, 1e15));
        } else if (kind == Fit.Likelihood.NEGATIVE_BINOMIAL && dispersion.isEmpty()) {
            prior = Optional.of(
                    (ofOverdispersion != null ? ofOverdispersion : Prior.parse(OVERDISPERSION, USUAL_OVERDISPERSION))
                            .cutTo(OVERDISPERSION, 1e-7, 1e6));
        } else {
            prior = Optional.empty();
        }
    }

    /** Refuses a k, or a prior of the scatter, that the likelihood would not use. */
    static void refuseIdle(
            Fit.Likelihood kind, Optional<Double> dispersion, boolean priorOfOverdispersion, boolean priorOfNoise) {
        if ((dispersion.isPresent() || priorOfOverdispersion) && kind != Fit.Likelihood.NEGATIVE_BINOMIAL) {
            throw new InputException((dispersion.isPresent() ? "`dispersion`" : "The `prior` of " + OVERDISPERSION)
                    + " would have no effect without `likelihood = negative-binomial`.");
        }
        if (dispersion.isPresent() && priorOfOverdispersion) {
            throw new InputException(
                    "`dispersion` fixes k, so " + OVERDISPERSION + ", which is 1/k, can have no `prior`.");
        }
        if (priorOfNoise && kind != Fit.Likelihood.LEAST_SQUARES) {
            throw new InputException(
                    "The `prior` of " + NOISE + " would have no effect without `likelihood = least-squares`.");
        }
    }

    LikelihoodFunction ofParticle(int particle, long seed) {
        if (prior.isEmpty()) {
            return fixed;
        }
        double drawn = prior.get().draw(new Dice(seed, particle, "scatter"));
        return new LikelihoodFunction(fixed.kind(), fixed.kind() == Fit.Likelihood.LEAST_SQUARES ? drawn : 1 / drawn);
    }
}
