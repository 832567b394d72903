package org.sirsim.equations.internal.reproduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** The spectral radius of a matrix with no negative entry, which is known only by what it does to a vector. */
final class SpectralRadius {
    private static final int BASIS = 40;
    private static final int MOST_RESTARTS = 100;
    private static final double WITHIN = 1e-10;

    private SpectralRadius() {}

    /** Returns NaN if it does not settle. */
    static double of(UnaryOperator<double[]> matrix, int size) {

        if (size > BASIS) {
            return byArnoldi(matrix, size);
        }
        double[][] transposed = new double[size][];
        for (int column = 0; column < size; column++) {
            double[] unit = new double[size];
            unit[column] = 1;
            transposed[column] = matrix.apply(unit);
        }
        return bySquaring(transposed);
    }

    /** Uses Gelfand's formula, ρ = lim ‖Kⁿ‖^(1/n). Unlike an eigendecomposition it copes with defective matrices. */
    private static double bySquaring(double[][] matrix) {
        double[][] power = matrix;
        double logRadius = 0;
        for (int squarings = 0; squarings < 60; squarings++) {
            double norm = 0;
            for (double[] row : power) {
                for (double entry : row) {
                    norm += entry;
                }
            }
            if (norm == 0) {
                return 0;
            }
            double[][] square = new double[power.length][power.length];
            boolean settled = true;
            for (int i = 0; i < square.length; i++) {
                for (int j = 0; j < square.length; j++) {
                    for (int k = 0; k < square.length; k++) {
                        square[i][j] += power[i][k] / norm * (power[k][j] / norm);
                    }
                    settled &= Math.abs(square[i][j] - power[i][j]) <= 1e-14 * power[i][j];
                }
            }
            // Once the matrix stays as it is, all the later terms together are as large as this one.
            logRadius += Math.scalb(StrictMath.log(norm), settled ? 1 - squarings : -squarings);
            if (settled) {
                break;
            }
            power = square;
        }
        return StrictMath.exp(logRadius);
    }

    /** The radius is the rightmost eigenvalue. Each round finds it within a small basis, and starts the next from its vector. */
    private static double byArnoldi(UnaryOperator<double[]> matrix, int size) {
        RealVector guess = new ArrayRealVector(size, 1.0);
        for (int round = 0; round < MOST_RESTARTS; round++) {
            List<RealVector> basis = new ArrayList<>(List.of(guess.unitVector()));
            RealMatrix reduced = MatrixUtils.createRealMatrix(BASIS + 1, BASIS);
            int found = extend(matrix, basis, reduced);
            RealMatrix square = reduced.getSubMatrix(0, found - 1, 0, found - 1);
            double radius = Arrays.stream(new EigenDecompositionNonSymmetric(square).getEigenvalues())
                    .mapToDouble(Complex::getReal)
                    .max()
                    .orElseThrow();
            RealVector weights = new SingularValueDecomposition(square.subtract(
                            MatrixUtils.createRealIdentityMatrix(found).scalarMultiply(radius)))
                    .getV()
                    .getColumnVector(found - 1);
            if (Math.abs(reduced.getEntry(found, found - 1) * weights.getEntry(found - 1))
                    <= WITHIN * Math.abs(radius)) {
                return Math.max(0, radius);
            }
            guess = new ArrayRealVector(size);
            for (int i = 0; i < found; i++) {
                guess.combineToSelf(1, weights.getEntry(i), basis.get(i));
            }
        }
        return Double.NaN;
    }

    /** Extends an orthonormal basis by the matrix, notes the matrix within it, and returns its size. */
    private static int extend(UnaryOperator<double[]> matrix, List<RealVector> basis, RealMatrix reduced) {
        for (int column = 0; column < BASIS; column++) {
            RealVector next = new ArrayRealVector(matrix.apply(basis.get(column).toArray()), false);
            double length = next.getNorm();
            // The second pass takes out what rounding left of the first.
            for (int pass = 0; pass < 2; pass++) {
                for (int row = 0; row <= column; row++) {
                    double part = basis.get(row).dotProduct(next);
                    reduced.addToEntry(row, column, part);
                    next.combineToSelf(1, -part, basis.get(row));
                }
            }
            if (next.getNorm() <= 1e-13 * length) {
                return column + 1;
            }
            reduced.setEntry(column + 1, column, next.getNorm());
            basis.add(next.unitVector());
        }
        return BASIS;
    }
}
