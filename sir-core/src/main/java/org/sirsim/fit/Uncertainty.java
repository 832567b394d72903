package org.sirsim.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.sirsim.InputException;
import org.sirsim.internal.text.Numbers;

/** Wald intervals: the covariance of the estimates is the inverse of the Fisher information, JᵀV⁻¹J. */
final class Uncertainty {
    /** Below this singular value, some change of the parameters leaves the curve as it is, to within the solver's noise. */
    private static final double FLAT = 1e-5;

    private static final double HIGH_CORRELATION = 0.995;

    private final List<EstimatedParameter> unknowns;
    /** On the free scale, within the directions that the data do tell. */
    private final RealMatrix covariance;

    private final List<RealVector> flatDirections = new ArrayList<>();
    private final double quantile;
    private final double freedom;

    Uncertainty(
            List<EstimatedParameter> unknowns,
            RealMatrix slopes,
            LikelihoodFunction likelihood,
            double[] observed,
            double[] fitted) {
        this.unknowns = unknowns;
        freedom = observed.length - unknowns.size();
        RealMatrix weighted = slopes.copy();
        double squares = 0;
        for (int i = 0; i < fitted.length; i++) {
            weighted.setRowVector(i, slopes.getRowVector(i).mapDivide(Math.sqrt(likelihood.variance(fitted[i]))));
            squares += (observed[i] - fitted[i]) * (observed[i] - fitted[i]);
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(weighted);
        RealMatrix inverse = MatrixUtils.createRealMatrix(unknowns.size(), unknowns.size());
        for (int j = 0; j < unknowns.size(); j++) {
            RealVector direction = parts.getV().getColumnVector(j);
            double strength = parts.getSingularValues()[j];
            if (strength > FLAT * parts.getNorm()) {
                inverse = inverse.add(direction.outerProduct(direction).scalarMultiply(1 / (strength * strength)));
            } else {
                flatDirections.add(direction);
            }
        }
        // Where the scatter is itself estimated from the data, the fitted parameters have used up some of it.
        covariance = inverse.scalarMultiply(
                switch (likelihood.kind()) {
                    case LEAST_SQUARES -> squares / freedom;
                    case POISSON -> 1;
                    case NEGATIVE_BINOMIAL -> observed.length / freedom;
                });
        quantile = (likelihood.kind() == Fit.Likelihood.POISSON ? new NormalDistribution() : new TDistribution(freedom))
                .inverseCumulativeProbability(0.975);
    }

    /** Returns the points that the intervals allow, around the estimates on the free scale. */
    MultivariateStudent around(double[] point) {
        if (!flatDirections.isEmpty()) {
            throw new InputException(
                    "The data cannot determine all the estimates, so their intervals give no forecast. Estimate fewer values, or use `samples` with priors.");
        }
        return MultivariateStudent.of(point, covariance, freedom);
    }

    /** Notes that the point so far from the estimate, on the free scale, fits the data just as well. */
    void noteEquallyGood(RealVector offset) {
        if (offset.getNorm() > 0.1) {
            flatDirections.add(offset.unitVector());
        }
    }

    /** Returns the interval of the estimate of one unknown. */
    FitResult.Estimate of(int index, double value) {
        RealVector gradient = new ArrayRealVector(unknowns.size());
        gradient.setEntry(index, unknowns.get(index).slope(value));
        return isUnidentifiable(index)
                ? new FitResult.Estimate(value, Double.NaN, Double.NaN, Double.NaN)
                : of(
                        value,
                        gradient,
                        unknowns.get(index).least(),
                        unknowns.get(index).most());
    }

    /** Returns the interval of anything that follows from the unknowns, by the delta method. */
    FitResult.Estimate of(double value, RealVector gradient, double least, double most) {
        boolean unidentifiable = flatDirections.stream()
                .anyMatch(flat -> Math.abs(flat.dotProduct(gradient)) > 0.01 * gradient.getNorm());
        double error = unidentifiable ? Double.NaN : Math.sqrt(gradient.dotProduct(covariance.operate(gradient)));
        return new FitResult.Estimate(
                value, Math.max(least, value - quantile * error), Math.min(most, value + quantile * error), error);
    }

    private boolean isUnidentifiable(int index) {
        return flatDirections.stream().anyMatch(flat -> Math.abs(flat.getEntry(index)) > 0.01);
    }

    /** Says which parameters the data do not pin down. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> unidentifiable = IntStream.range(0, unknowns.size())
                .filter(this::isUnidentifiable)
                .mapToObj(j -> unknowns.get(j).name())
                .toList();
        if (unidentifiable.size() == 1) {
            warnings.add("The data cannot determine " + unidentifiable.get(0)
                    + ": either it has no effect on the fit, or its estimate is at the end of its allowed range.");
        } else if (!unidentifiable.isEmpty()) {
            warnings.add("The data cannot tell " + String.join(" and ", unidentifiable)
                    + " apart. Hold one of them fixed, or observe another quantity too.");
        }
        for (int a = 0; a < unknowns.size(); a++) {
            for (int b = a + 1; b < unknowns.size(); b++) {
                double correlation =
                        covariance.getEntry(a, b) / Math.sqrt(covariance.getEntry(a, a) * covariance.getEntry(b, b));
                if (Math.abs(correlation) > HIGH_CORRELATION && !isUnidentifiable(a) && !isUnidentifiable(b)) {
                    warnings.add("The data can hardly tell " + unknowns.get(a).name() + " and "
                            + unknowns.get(b).name() + " apart (correlation " + Numbers.fixed(correlation, 4)
                            + "). Hold one of them fixed, or observe another quantity too.");
                }
            }
        }
        return warnings;
    }
}
