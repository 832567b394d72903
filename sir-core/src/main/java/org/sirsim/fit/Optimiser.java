package org.sirsim.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.sirsim.InputException;
import org.sirsim.machine.internal.Workers;

/** One search downhill from one starting point, by Hipparchus's Levenberg–Marquardt. */
final class Optimiser {
    private static final int MOST_STEPS = 200;
    private static final int MOST_DISPERSION_ROUNDS = 20;
    /** The step of the central differences on the free scale, well above the solver's noise. */
    private static final double NUDGE = 1e-4;
    /** The residual of a point at which the model cannot run, which turns the search back. */
    private static final double IMPOSSIBLE = 1e100;

    private final UnaryOperator<double[]> model;
    private final double[] observed;
    private LikelihoodFunction likelihoodFunction;
    private double[] best;
    private double leastSquares = Double.POSITIVE_INFINITY;
    private boolean converged;

    /** Searches. The model takes a point on the free scale, and throws InputException where it cannot run. */
    Optimiser(UnaryOperator<double[]> model, double[] observed, Fit.Likelihood likelihood, double[] start) {
        this.model = model;
        this.observed = observed;
        likelihoodFunction = new LikelihoodFunction(likelihood, 5);
        best = start;
        descend();
        // The dispersion and the parameters are improved by turns.
        for (int round = 0;
                likelihood == Fit.Likelihood.NEGATIVE_BINOMIAL && isPossible() && round < MOST_DISPERSION_ROUNDS;
                round++) {
            double before = likelihoodFunction.dispersion();
            likelihoodFunction = likelihoodFunction.withBestDispersion(observed, model.apply(best));
            descend();
            if (Math.abs(likelihoodFunction.dispersion() / before - 1) < 1e-4) {
                break;
            }
        }
    }

    private void descend() {
        leastSquares = Double.POSITIVE_INFINITY;
        converged = false;
        residuals(best);
        try {
            if (isPossible()) {
                // The first step is kept short: on a log scale a long one lands where the curve is flat, or too stiff
                // to run.
                new LevenbergMarquardtOptimizer()
                        .withInitialStepBoundFactor(0.5)
                        .withCostRelativeTolerance(1e-11)
                        .withParameterRelativeTolerance(1e-9)
                        .optimize(new LeastSquaresBuilder()
                                .start(best)
                                .target(new double[observed.length])
                                .model(this::linearise)
                                .maxIterations(MOST_STEPS)
                                .maxEvaluations(2 * MOST_STEPS)
                                .build());
                converged = true;
            }
        } catch (MathIllegalStateException stuck) {
            converged = false;
        }
    }

    private Pair<RealVector, RealMatrix> linearise(RealVector point) {
        Workers.checkCancelled();
        double[] residuals = residuals(point.toArray());
        RealMatrix slopes = residuals[0] == IMPOSSIBLE
                ? MatrixUtils.createRealMatrix(observed.length, best.length)
                : slopes(this::residualsAt, point.toArray());
        return new Pair<>(new ArrayRealVector(residuals, false), slopes);
    }

    /** Returns the residuals, and remembers the point if it is the best so far. */
    private double[] residuals(double[] point) {
        try {
            double[] residuals = residualsAt(point);
            double squares = Arrays.stream(residuals).map(r -> r * r).sum();
            if (squares < leastSquares) {
                leastSquares = squares;
                best = point;
            }
            return residuals;
        } catch (InputException cannotRun) {
            return DoubleStream.generate(() -> IMPOSSIBLE)
                    .limit(observed.length)
                    .toArray();
        }
    }

    private double[] residualsAt(double[] point) {
        double[] predicted = model.apply(point);
        Arrays.setAll(predicted, i -> likelihoodFunction.residual(observed[i], predicted[i]));
        return predicted;
    }

    /** Returns a function's Jacobian by central differences, or one-sided ones at the edge of what can run. */
    static RealMatrix slopes(UnaryOperator<double[]> function, double[] point) {
        double[][] columns = new double[point.length][];
        for (int j = 0; j < point.length; j++) {
            Optional<double[]> up = nudged(function, point, j, NUDGE);
            Optional<double[]> down = nudged(function, point, j, -NUDGE);
            double[] high = up.orElseGet(() -> function.apply(point));
            double[] low = down.orElseGet(() -> function.apply(point));
            double width = up.isPresent() && down.isPresent() ? 2 * NUDGE : NUDGE;
            columns[j] = IntStream.range(0, high.length)
                    .mapToDouble(i -> (high[i] - low[i]) / width)
                    .toArray();
        }
        return MatrixUtils.createRealMatrix(columns).transpose();
    }

    private static Optional<double[]> nudged(
            UnaryOperator<double[]> function, double[] point, int index, double nudge) {
        double[] moved = point.clone();
        moved[index] += nudge;
        try {
            return Optional.of(function.apply(moved));
        } catch (InputException cannotRun) {
            return Optional.empty();
        }
    }

    boolean isPossible() {
        return Double.isFinite(leastSquares);
    }

    /** Returns what the searches are ranked by: the less, the better. */
    double cost() {
        return isPossible() && likelihoodFunction.likelihood() == Fit.Likelihood.NEGATIVE_BINOMIAL
                ? -likelihoodFunction.logLikelihood(observed, model.apply(best))
                : leastSquares;
    }

    double[] point() {
        return best.clone();
    }

    LikelihoodFunction likelihoodFunction() {
        return likelihoodFunction;
    }

    boolean converged() {
        return converged;
    }
}
