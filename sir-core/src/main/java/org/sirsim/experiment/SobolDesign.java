package org.sirsim.experiment;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.sirsim.internal.math.statistics.Convergence;
import org.sirsim.internal.math.statistics.Quantiles;

/** The arithmetic of a sensitivity analysis: first-order indices as in Saltelli et al. (2010), and total ones as in Jansen (1999). */
final class SobolDesign {
    private final int keys;
    private final double[][] results;
    private final Quantiles spread;
    private final double mean;

    /** The ranks of each key and then of the figure, over the first block and then the second. */
    private final double[][] ranks;

    /** Takes the points, each with two values for each key, and the figure in each block at each. */
    SobolDesign(double[][] points, double[][] results) {
        this.results = results;
        keys = points[0].length / 2;
        double[] both = DoubleStream.concat(Arrays.stream(results[0]), Arrays.stream(results[1]))
                .toArray();
        spread = new Quantiles(both);
        mean = spread.mean();
        ranks = IntStream.rangeClosed(0, keys)
                .mapToObj(key -> Convergence.ranks(
                        key == keys
                                ? both
                                : IntStream.range(0, both.length)
                                        .mapToDouble(i -> points[i % points.length][i / points.length * keys + key])
                                        .toArray()))
                .toArray(double[][]::new);
    }

    double mean() {
        return mean;
    }

    double sd() {
        return spread.sd();
    }

    /** The seed is one more key, whose total index is the variance that is left when all the others are fixed. */
    double chance() {
        return sobol(keys, IntStream.range(0, results[0].length).toArray())[1];
    }

    /** Returns, for each key, its first-order index, its total one and its partial rank correlation, over some of the points. */
    double[][] indices(int[] points) {
        RealMatrix inverse =
                new SingularValueDecomposition(covariance(points)).getSolver().getInverse();
        double[][] indices = new double[keys][];
        for (int key = 0; key < keys; key++) {
            indices[key] = Arrays.copyOf(sobol(key, points), 3);
            indices[key][2] =
                    -inverse.getEntry(key, keys) / Math.sqrt(inverse.getEntry(key, key) * inverse.getEntry(keys, keys));
        }
        return indices;
    }

    private double[] sobol(int key, int[] points) {
        double first = 0;
        double total = 0;
        double variance = 0;
        for (int i : points) {
            double a = results[0][i] - mean;
            double b = results[1][i] - mean;
            double change = results[2 + key][i] - results[0][i];
            first += b * change;
            total += change * change / 2;
            variance += (a * a + b * b) / 2;
        }
        return new double[] {first / variance, total / variance};
    }

    /** A trace of noise is added to the figure's ranks, so that a figure which follows one key exactly can be inverted too. */
    private RealMatrix covariance(int[] points) {
        int count = results[0].length;
        double[][] sums = new double[keys + 1][keys + 1];
        double middle = count + 0.5;
        for (int point : points) {
            for (int i = point; i < 2 * count; i += count) {
                for (int a = 0; a <= keys; a++) {
                    for (int b = 0; b <= keys; b++) {
                        sums[a][b] += (ranks[a][i] - middle) * (ranks[b][i] - middle);
                    }
                }
            }
        }
        sums[keys][keys] *= 1 + 1e-9;
        return MatrixUtils.createRealMatrix(sums);
    }
}
