package org.sirsim.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Workers;

/** One search downhill from one starting point, by Hipparchus's Levenberg–Marquardt. */
final class Optimiser {
    private static final int MOST_STEPS = 200;
    private static final int MOST_DISPERSION_ROUNDS = 20;
    private static final int MOST_TURNS = 6;

    /** The search has converged if the optimum is within a tenth of a standard error, which is this much squared. */
    private static final double NEAR = 0.01;

    /** The residual of a point at which the model cannot run, which turns the search back. */
    private static final double IMPOSSIBLE = 1e100;

    private final UnaryOperator<double[]> model;
    private final double[] observed;
    private final boolean estimatesDispersion;
    private LikelihoodFunction likelihood;
    private double[] best;
    private double leastSquares = Double.POSITIVE_INFINITY;

    /** The directions along which the search takes its slopes, as columns. */
    private RealMatrix axes;

    /** Searches. The model takes a point on the free scale, and throws InputException where it cannot run. */
    Optimiser(
            UnaryOperator<double[]> model,
            double[] observed,
            Fit.Likelihood kind,
            Optional<Double> dispersion,
            double[] start) {
        this.model = model;
        this.observed = observed;
        estimatesDispersion = kind == Fit.Likelihood.NEGATIVE_BINOMIAL && dispersion.isEmpty();
        likelihood = new LikelihoodFunction(kind, dispersion.orElse(5.0));
        best = start;
        axes = MatrixUtils.createRealIdentityMatrix(start.length);
        search();
    }

    /**
     * Goes on until the optimum is shown to be near, and tells whether it is. A search stalls on a narrow ridge, where
     * the slopes across it drown those along it. So it is taken up again with its axes turned to lie along the ridge.
     */
    boolean converge() {
        for (int turn = 0; isPossible(); turn++) {
            axes = new SingularValueDecomposition(slopesAt(best)).getV();
            if (isNearTheOptimum()) {
                return true;
            }
            double before = cost();
            search();
            if (turn == MOST_TURNS || !(cost() < before)) {
                break;
            }
        }
        return isPossible() && isNearTheOptimum();
    }

    /** Asks what the slopes promise, from a step of at most 1 on the free scale in each principal direction. */
    private boolean isNearTheOptimum() {
        RealVector residuals = new ArrayRealVector(residualsAt(best), false);
        SingularValueDecomposition parts = new SingularValueDecomposition(slopesAt(best));
        double gain = 0;
        for (int k = 0; k < best.length; k++) {
            double offset = Math.abs(parts.getU().getColumnVector(k).dotProduct(residuals));
            double reach = Math.min(offset, parts.getSingularValues()[k]);
            gain += reach * (2 * offset - reach);
        }
        // Where the model meets the data exactly, all that is left of the residuals is the solver's noise.
        double noise = Arrays.stream(observed)
                .map(count -> likelihood.residual(count, count * (1 + 1e-6)))
                .map(r -> r * r)
                .sum();
        return gain <= NEAR * leastSquares / (observed.length - best.length) + noise;
    }

    private void search() {
        descend();
        // The dispersion and the parameters are improved by turns.
        for (int round = 0; estimatesDispersion && isPossible() && round < MOST_DISPERSION_ROUNDS; round++) {
            double before = likelihood.dispersion();
            likelihood = likelihood.withBestDispersion(observed, model.apply(best));
            descend();
            if (Math.abs(likelihood.dispersion() / before - 1) < 1e-4) {
                break;
            }
        }
    }

    private void descend() {
        leastSquares = Double.POSITIVE_INFINITY;
        residuals(best);
        try {
            if (isPossible()) {
                // The first step is kept short: on a log scale a long one lands where the curve is flat.
                new LevenbergMarquardtOptimizer()
                        .withInitialStepBoundFactor(0.5)
                        .withCostRelativeTolerance(1e-11)
                        .withParameterRelativeTolerance(1e-9)
                        .optimize(new LeastSquaresBuilder()
                                .start(axes.preMultiply(best))
                                .target(new double[observed.length])
                                .model(this::linearise)
                                .maxIterations(MOST_STEPS)
                                .maxEvaluations(2 * MOST_STEPS)
                                .build());
            }
        } catch (MathIllegalStateException stuck) {
            // The best point so far stands, and converge() judges it like any other.
        }
    }

    /** Takes a point by its place along the axes. */
    private Pair<RealVector, RealMatrix> linearise(RealVector along) {
        Workers.checkCancelled();
        double[] point = axes.operate(along.toArray());
        double[] residuals = residuals(point);
        // The slopes at a point that is no better are never used.
        RealMatrix slopes = Arrays.equals(point, best) || sumOfSquares(residuals) <= leastSquares * (1 + 1e-9)
                ? slopesAt(point).multiply(axes)
                : MatrixUtils.createRealMatrix(observed.length, best.length);
        return new Pair<>(new ArrayRealVector(residuals, false), slopes);
    }

    /** Returns the residuals' slopes along the parameters, though they are measured along the axes. */
    private RealMatrix slopesAt(double[] point) {
        return Jacobian.of(along -> residualsAt(axes.operate(along)), axes.preMultiply(point))
                .multiplyTransposed(axes);
    }

    /** Returns the residuals, and remembers the point if it is the best so far. */
    private double[] residuals(double[] point) {
        try {
            double[] residuals = residualsAt(point);
            if (sumOfSquares(residuals) < leastSquares) {
                leastSquares = sumOfSquares(residuals);
                best = point;
            }
            return residuals;
        } catch (InputException cannotRun) {
            return DoubleStream.generate(() -> IMPOSSIBLE)
                    .limit(observed.length)
                    .toArray();
        }
    }

    private static double sumOfSquares(double[] residuals) {
        return Arrays.stream(residuals).map(r -> r * r).sum();
    }

    private double[] residualsAt(double[] point) {
        double[] predicted = model.apply(point);
        Arrays.setAll(predicted, i -> likelihood.residual(observed[i], predicted[i]));
        return predicted;
    }

    private boolean isPossible() {
        return Double.isFinite(leastSquares);
    }

    /** Returns what the searches are ranked by: the less, the better. */
    double cost() {
        return isPossible() && likelihood.kind() == Fit.Likelihood.NEGATIVE_BINOMIAL
                ? -likelihood.logLikelihood(observed, model.apply(best))
                : leastSquares;
    }

    double[] point() {
        return best.clone();
    }

    LikelihoodFunction likelihood() {
        return likelihood;
    }
}
