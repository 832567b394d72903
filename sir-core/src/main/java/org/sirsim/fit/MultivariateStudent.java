package org.sirsim.fit;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.random.RandomDataGenerator;

/** A multivariate Student distribution, to draw points from. */
final class MultivariateStudent {
    /** Points that all coincide are given this variance, so that they still have a density. */
    private static final double LEAST_VARIANCE = 1e-24;

    private final double[] centre;
    private final double freedom;

    /** The principal axes as unit vectors, the longest first, and the deviation along each. */
    private final double[][] axes;

    private final double[] widths;
    private final double logVolume;

    private MultivariateStudent(double[] centre, double[][] axes, double[] widths, double freedom) {
        this.centre = centre;
        this.axes = axes;
        this.widths = widths;
        this.freedom = freedom;
        logVolume = Arrays.stream(widths).map(StrictMath::log).sum();
    }

    /** Takes the covariance that it would have if it were normal. */
    static MultivariateStudent of(double[] centre, RealMatrix covariance, double freedom) {
        SingularValueDecomposition parts = new SingularValueDecomposition(covariance);
        double[] widths = Arrays.stream(parts.getSingularValues())
                .map(value -> Math.sqrt(Math.max(value, 1e-300 + 1e-16 * parts.getNorm())))
                .toArray();
        return new MultivariateStudent(centre, parts.getUT().getData(), widths, freedom);
    }

    /** Returns the one with the mean and the covariance of some weighted points. */
    static MultivariateStudent fittedTo(double[][] points, double[] weights, double freedom) {
        int size = points[0].length;
        double total = Arrays.stream(weights).sum();
        double[] mean = new double[size];
        for (int i = 0; i < points.length; i++) {
            for (int a = 0; a < size; a++) {
                mean[a] += weights[i] / total * points[i][a];
            }
        }
        double[][] covariance = new double[size][size];
        for (int i = 0; i < points.length; i++) {
            for (int a = 0; a < size; a++) {
                double weighted = weights[i] / total * (points[i][a] - mean[a]);
                for (int b = 0; b < size; b++) {
                    covariance[a][b] += weighted * (points[i][b] - mean[b]);
                }
            }
        }
        for (int a = 0; a < size; a++) {
            covariance[a][a] += LEAST_VARIANCE;
        }
        return of(mean, MatrixUtils.createRealMatrix(covariance), freedom);
    }

    MultivariateStudent widened(double factor) {
        return new MultivariateStudent(
                centre, axes, Arrays.stream(widths).map(width -> factor * width).toArray(), freedom);
    }

    /** Cuts it across its longest axis. Each half of a normal has its mean 0.8 deviations out, and 0.6 of the deviation. */
    List<MultivariateStudent> halves() {
        double[] narrower = widths.clone();
        narrower[0] *= 0.6;
        return List.of(
                new MultivariateStudent(alongLongestAxis(-0.8), axes, narrower, freedom),
                new MultivariateStudent(alongLongestAxis(0.8), axes, narrower, freedom));
    }

    private double[] alongLongestAxis(double deviations) {
        double[] point = new double[centre.length];
        Arrays.setAll(point, i -> centre[i] + deviations * widths[0] * axes[0][i]);
        return point;
    }

    double[] draw(RandomDataGenerator random) {
        return step(centre, Math.sqrt(freedom / random.nextGamma(freedom / 2, 2)), random);
    }

    /** Returns a point that is a normal step of this shape away from another. */
    double[] step(double[] from, double size, RandomDataGenerator random) {
        double[] point = new double[from.length];
        for (int axis = 0; axis < point.length; axis++) {
            double normal = size * random.nextGaussian();
            for (int i = 0; i < point.length; i++) {
                point[i] += axes[axis][i] * widths[axis] * normal;
            }
        }
        Arrays.setAll(point, i -> point[i] + from[i]);
        return point;
    }

    /** Returns the logarithm of the density, up to a constant that depends only on the dimensions and the freedom. */
    double logDensity(double[] point) {
        double squares = 0;
        for (int axis = 0; axis < point.length; axis++) {
            double along = 0;
            for (int i = 0; i < point.length; i++) {
                along += axes[axis][i] * (point[i] - centre[i]);
            }
            squares += along * along / (widths[axis] * widths[axis]);
        }
        return -logVolume - (freedom + point.length) / 2 * StrictMath.log(1 + squares / freedom);
    }
}
