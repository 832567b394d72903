package org.sirsim.fit;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.random.RandomDataGenerator;

/** A multivariate Student distribution, to draw points from. */
final class MultivariateStudent {
    private final RealVector centre;
    private final double freedom;

    /** From a standard draw to an offset from the centre, and back. */
    private final RealMatrix fromStandard;

    private final RealMatrix toStandard;

    /** Takes the covariance that it would have if it were normal, or if {@code inverted} the inverse of that. */
    MultivariateStudent(double[] centre, RealMatrix matrix, boolean inverted, double freedom) {
        this.centre = new ArrayRealVector(centre);
        this.freedom = freedom;
        SingularValueDecomposition axes = new SingularValueDecomposition(matrix);
        double[] widths = Arrays.stream(axes.getSingularValues())
                .map(value -> Math.sqrt(Math.max(value, 1e-300 + 1e-16 * axes.getNorm())))
                .map(root -> inverted ? 1 / root : root)
                .toArray();
        fromStandard = axes.getU().multiply(MatrixUtils.createRealDiagonalMatrix(widths));
        toStandard = MatrixUtils.createRealDiagonalMatrix(
                        Arrays.stream(widths).map(width -> 1 / width).toArray())
                .multiply(axes.getUT());
    }

    /** Returns the distribution of some points, with a little of this one's shape so that it is never flat. */
    MultivariateStudent fittedTo(List<double[]> points) {
        RealVector mean = new ArrayRealVector(centre.getDimension());
        points.forEach(point -> mean.combineToSelf(1, 1.0 / points.size(), new ArrayRealVector(point, false)));
        RealMatrix sum = fromStandard.multiplyTransposed(fromStandard).scalarMultiply(3);
        for (double[] point : points) {
            RealVector offset = new ArrayRealVector(point, false).subtract(mean);
            sum = sum.add(offset.outerProduct(offset));
        }
        return new MultivariateStudent(mean.toArray(), sum.scalarMultiply(1.0 / (points.size() + 3)), false, freedom);
    }

    double[] draw(RandomDataGenerator random) {
        return step(centre.toArray(), Math.sqrt(freedom / random.nextGamma(freedom / 2, 2)), random);
    }

    /** Returns a point that is a normal step of this shape away from another. */
    double[] step(double[] from, double size, RandomDataGenerator random) {
        double[] normal = new double[from.length];
        Arrays.setAll(normal, i -> size * random.nextGaussian());
        double[] point = fromStandard.operate(normal);
        Arrays.setAll(point, i -> point[i] + from[i]);
        return point;
    }

    /** Returns the logarithm of the density, up to a constant. */
    double logDensity(double[] point) {
        double distance = toStandard
                .operate(new ArrayRealVector(point, false).subtract(centre))
                .getNorm();
        return -(freedom + point.length) / 2 * StrictMath.log1p(distance * distance / freedom);
    }
}
