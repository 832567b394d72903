package org.sirsim.fit;

import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.special.Gamma;
import org.sirsim.internal.math.random.Binomial;
import org.sirsim.internal.math.random.Dice;

/**
 * A likelihood, in the terms that a least-squares solver needs. For counts the residuals are deviance residuals, whose
 * sum of squares is least exactly where the likelihood is greatest.
 *
 * @param dispersion the negative binomial's k, or for least squares the standard deviation, where that is known
 */
record LikelihoodFunction(Fit.Likelihood kind, double dispersion) {
    /** The least mean of a count, which keeps its logarithm finite. */
    private static final double LEAST_MEAN = 1e-12;

    double residual(double observed, double predicted) {
        if (kind == Fit.Likelihood.LEAST_SQUARES) {
            return predicted - observed;
        }
        double mean = Math.max(LEAST_MEAN, predicted);
        double rest = kind == Fit.Likelihood.POISSON
                ? observed - mean
                : (observed + dispersion) * StrictMath.log1p((observed - mean) / (mean + dispersion));
        double deviance = 2 * ((observed > 0 ? observed * StrictMath.log(observed / mean) : 0) - rest);
        return Math.signum(mean - observed) * Math.sqrt(Math.max(0, deviance));
    }

    /** Returns the variance of a count; for least squares, up to a factor that the residuals give. */
    double variance(double predicted) {
        double mean = Math.max(LEAST_MEAN, predicted);
        return switch (kind) {
            case LEAST_SQUARES -> 1;
            case POISSON -> mean;
            case NEGATIVE_BINOMIAL -> mean + mean * mean / dispersion;
        };
    }

    /** Draws a count. */
    double draw(double predicted, RandomDataGenerator random) {
        double mean = Math.max(LEAST_MEAN, predicted);
        return kind == Fit.Likelihood.LEAST_SQUARES
                ? predicted + dispersion * random.nextGaussian()
                : (double) Binomial.poisson(
                        kind == Fit.Likelihood.POISSON ? mean : random.nextGamma(dispersion, mean / dispersion),
                        new Dice(random.nextLong()));
    }

    double logLikelihood(double[] observed, double[] predicted) {
        double sum = 0;
        for (int i = 0; i < observed.length; i++) {
            sum += termOfTheCount(observed[i]) + termOfTheMean(observed[i], predicted[i]);
        }
        return sum;
    }

    /** Returns the part of a count's log-likelihood that is the same whatever the model predicts. */
    double termOfTheCount(double y) {
        double k = dispersion;
        return switch (kind) {
            case LEAST_SQUARES -> -StrictMath.log(k * Math.sqrt(2 * Math.PI));
            case POISSON -> -Gamma.logGamma(y + 1);
            case NEGATIVE_BINOMIAL -> Gamma.logGamma(y + k) - Gamma.logGamma(k) - Gamma.logGamma(y + 1);
        };
    }

    /** Returns the rest of it. */
    double termOfTheMean(double y, double predicted) {
        double mean = Math.max(LEAST_MEAN, predicted);
        double k = dispersion;
        return switch (kind) {
            case LEAST_SQUARES -> -(y - predicted) * (y - predicted) / (2 * k * k);
            case POISSON -> y * StrictMath.log(mean) - mean;
            case NEGATIVE_BINOMIAL -> y * StrictMath.log(mean / (mean + k)) - k * StrictMath.log1p(mean / k);
        };
    }

    /** Returns the negative binomial with the k that suits these predictions best. */
    LikelihoodFunction withBestDispersion(double[] observed, double[] predicted) {
        double logK = new BrentOptimizer(1e-8, 1e-8)
                .optimize(
                        new MaxEval(500),
                        GoalType.MAXIMIZE,
                        new SearchInterval(StrictMath.log(1e-3), StrictMath.log(1e7), 2),
                        new UnivariateObjectiveFunction(x ->
                                new LikelihoodFunction(kind, StrictMath.exp(x)).logLikelihood(observed, predicted)))
                .getPoint();
        return new LikelihoodFunction(kind, StrictMath.exp(logK));
    }
}
