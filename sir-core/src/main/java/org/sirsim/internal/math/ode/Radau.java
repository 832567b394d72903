package org.sirsim.internal.math.ode;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;

/**
 * The implicit Radau IIA scheme of five stages and order 9, whose steps no fast rate limits (Hairer and Wanner, Solving
 * Ordinary Differential Equations II, IV.8). It finds the changes Z at its nodes for which A⁻¹Z/h = f(y + Z), by
 * Newton's method with one Jacobian. In the eigenvectors of A⁻¹ that system falls into three small ones.
 */
final class Radau implements Scheme {
    /** The roots of P₅(2x − 1) − P₄(2x − 1), for the Legendre polynomials P. */
    private static final double[] NODES = {
        0.05710419611451768, 0.2768430136381238, 0.5835904323689168, 0.8602401356562195, 1.0
    };

    /** A⁻¹ in its eigenvectors: a block for its real eigenvalue, and one for each complex pair. */
    private static final double[][] BLOCKS = {
        {6.2867047517292765, 0, 0, 0, 0},
        {0, 5.70095329867179, -3.2102656003085497, 0, 0},
        {0, 3.2102656003085497, 5.70095329867179, 0, 0},
        {0, 0, 0, 3.655694325463572, -6.543736899360077},
        {0, 0, 0, 6.543736899360077, 3.655694325463572}
    };

    private static final int[] BLOCK_STARTS = {0, 1, 3, 5};

    private static final double[][] FROM_EIGENVECTORS = {
        {0.013576867344947943, -0.011478515255229515, -0.01401985889287541, -0.010242047817908826, 0.04767387729029572},
        {0.0016179004017190875, -0.007668830749180163, 0.024708578426518527, 0.05017286451737106, -0.09433181918161143},
        {0.07915785334744721, 0.01939846399882895, 0.08180035370375117, -0.23053953404341795, 0.1027030453801259},
        {0.41225608268046143, 0.40760117128019907, 0.19968242788680252, 0.37789390224886127, 0.46674413033249434},
        {1.0, 1.0, 0, 1.0, 0}
    };

    private static final double[][] TO_EIGENVECTORS = {
        {27.697693775684087, 12.783337911304406, 3.20848938671343, -0.9514904122489162, 0.7415504960259897},
        {-33.041880213519, -17.376953479063566, -0.17212906325400557, -0.09916977798254265, 0.5312281158383066},
        {-8.611443979875292, 9.699991409528808, 1.9147286396968743, 2.41869200608494, -1.0474634879353375},
        {5.344186437834912, 4.593615567759161, -3.0363603234594243, 1.050660190231459, -0.27277861186429625},
        {3.748059807439805, -3.984965736343885, -1.0444156416080188, 1.1840985681379486, -0.44991777015678036}
    };

    private static final int STAGES = NODES.length;
    private static final int MOST_ITERATIONS = 12;

    /** Newton's method stops when what is left of its error is this share of what the step may have. */
    private static final double SETTLED = 0.01;

    private static final double NUDGE = 1e-7;

    /** Where in the step its error is measured: in the widest gap between the nodes. */
    private static final double PROBE = 0.43;

    private final Equation equation;
    private final int size;
    private final double[] trial;

    /** The size of each value. The linear algebra is in these units, so that large values' rounding spares the small. */
    private final double[] units;

    private final double[][] jacobian;
    private final DecompositionSolver[] solvers = new DecompositionSolver[BLOCK_STARTS.length - 1];
    private final double[][] slopes;
    private final double[][] changes;

    /** The changes, in the eigenvectors. */
    private final double[][] modes;

    Radau(Equation equation) {
        this.equation = equation;
        size = equation.size();
        trial = new double[size];
        units = new double[size];
        jacobian = new double[size][size];
        slopes = new double[STAGES][size + equation.tallies()];
        changes = new double[STAGES][slopes[0].length];
        modes = new double[STAGES][slopes[0].length];
    }

    /** Returns roughly how many explicit steps one of these costs. */
    static double cost(int size) {
        return 10 + 2 * size + size * (double) size / 16;
    }

    @Override
    public double attempt(Step step) {
        differentiate(step);
        for (int block = 0; block < solvers.length; block++) {
            solvers[block] = decompose(BLOCK_STARTS[block], BLOCK_STARTS[block + 1] - BLOCK_STARTS[block], step.length);
            if (!solvers[block].isNonSingular()) {
                return Double.NaN;
            }
        }
        for (int stage = 0; stage < STAGES; stage++) {
            Arrays.fill(changes[stage], 0);
            Arrays.fill(modes[stage], 0);
        }
        double before = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double moved = iterate(step);
            if (moved < SETTLED) {
                return error(step);
            }
            if (iteration > 1 && !(moved < before)) {
                break;
            }
            before = moved;
        }
        return Double.NaN;
    }

    private void differentiate(Step step) {
        Arrays.setAll(units, i -> Math.abs(step.state[i]) + step.floors[i]);
        System.arraycopy(step.state, 0, trial, 0, size);
        for (int j = 0; j < size; j++) {
            trial[j] += NUDGE * units[j];
            equation.slopes(step.time, trial, slopes[0]);
            trial[j] = step.state[j];
            for (int i = 0; i < size; i++) {
                jacobian[i][j] = (slopes[0][i] - step.slopes[i]) / (NUDGE * units[i]);
            }
        }
    }

    /** Factors a block's system, Λ/h − J. */
    private DecompositionSolver decompose(int first, int stages, double length) {
        double[][] matrix = new double[stages * size][stages * size];
        for (int a = 0; a < stages; a++) {
            for (int i = 0; i < size; i++) {
                double[] row = matrix[a * size + i];
                for (int j = 0; j < size; j++) {
                    row[a * size + j] = -jacobian[i][j];
                }
                for (int b = 0; b < stages; b++) {
                    row[b * size + i] += BLOCKS[first + a][first + b] / length;
                }
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL).getSolver();
    }

    /** Takes one of Newton's steps, and returns how far it moved the changes, as a share of the error allowed. */
    private double iterate(Step step) {
        for (int stage = 0; stage < STAGES; stage++) {
            for (int i = 0; i < size; i++) {
                trial[i] = step.state[i] + changes[stage][i];
            }
            equation.slopes(step.time + NODES[stage] * step.length, trial, slopes[stage]);
        }
        for (int block = 0; block < solvers.length; block++) {
            correct(block, step.length);
        }
        double moved = 0;
        for (int stage = STAGES - 1; stage >= 0; stage--) {
            for (int i = 0; i < step.change.length; i++) {
                double change = weighed(FROM_EIGENVECTORS[stage], modes, i);
                step.change[i] = stage == STAGES - 1 ? change : step.change[i];
                moved = i < size ? Math.max(moved, Math.abs(change - changes[stage][i]) / step.allowed(i)) : moved;
                changes[stage][i] = change;
            }
        }
        return moved;
    }

    private void correct(int block, double length) {
        int first = BLOCK_STARTS[block];
        int last = BLOCK_STARTS[block + 1] - 1;
        double[] residuals = new double[(last - first + 1) * size];
        for (int k = 0; k < residuals.length; k++) {
            int mode = first + k / size;
            int i = k % size;
            residuals[k] =
                    (weighed(TO_EIGENVECTORS[mode], slopes, i) - weighed(BLOCKS[mode], modes, i) / length) / units[i];
        }
        RealVector corrections = solvers[block].solve(new ArrayRealVector(residuals, false));
        for (int k = 0; k < residuals.length; k++) {
            modes[first + k / size][k % size] += corrections.getEntry(k) * units[k % size];
        }
        // Nothing depends on a tally, so its slopes are simply divided by the eigenvalue.
        double real = BLOCKS[first][first];
        double imaginary = first == last ? 0 : BLOCKS[last][first];
        double factor = length / (real * real + imaginary * imaginary);
        for (int i = size; i < modes[0].length; i++) {
            double a = weighed(TO_EIGENVECTORS[first], slopes, i);
            double b = weighed(TO_EIGENVECTORS[last], slopes, i);
            modes[first][i] = factor * (real * a + imaginary * b);
            modes[last][i] = factor * (real * b - imaginary * a);
        }
    }

    private static double weighed(double[] weights, double[][] stages, int i) {
        double sum = 0;
        for (int stage = 0; stage < STAGES; stage++) {
            sum += weights[stage] * stages[stage][i];
        }
        return sum;
    }

    /**
     * Between the nodes, the polynomial through the changes misses the equation's slope. That, damped by the fast rates, is
     * about half of its error there, which is far more than the error at the step's end.
     */
    private double error(Step step) {
        double[] weights = new double[STAGES];
        Arrays.setAll(weights, stage -> basis(stage, PROBE));
        Arrays.setAll(trial, i -> step.state[i] + weighed(weights, changes, i));
        equation.slopes(step.time + PROBE * step.length, trial, slopes[0]);
        for (int stage = 0; stage < STAGES; stage++) {
            double logSlope = 1 / PROBE;
            for (int other = 0; other < STAGES; other++) {
                logSlope += other == stage ? 0 : 1 / (PROBE - NODES[other]);
            }
            weights[stage] *= logSlope / step.length;
        }
        double[] missed = new double[size];
        Arrays.setAll(missed, i -> (slopes[0][i] - weighed(weights, changes, i)) / units[i]);
        RealVector errors = solvers[0].solve(new ArrayRealVector(missed, false));
        double error = 0;
        for (int i = 0; i < size; i++) {
            error = Math.max(error, 2 * Math.abs(errors.getEntry(i)) * units[i] / step.allowed(i));
        }
        return error;
    }

    /** Returns the polynomial that is 1 at this stage's node, and 0 at the other nodes and at 0. */
    private static double basis(int stage, double share) {
        double product = share / NODES[stage];
        for (int other = 0; other < STAGES; other++) {
            product *= other == stage ? 1 : (share - NODES[other]) / (NODES[stage] - NODES[other]);
        }
        return product;
    }

    @Override
    public double growth(double error) {
        return 1 / Math.sqrt(StrictMath.cbrt(error));
    }

    @Override
    public void endSlopes(Step step, double[] into) {
        Arrays.setAll(trial, i -> step.state[i] + step.change[i]);
        equation.slopes(step.time + step.length, trial, into);
    }

    @Override
    public void interpolate(Step step, double share, double[] change) {
        double[] weights = new double[STAGES];
        Arrays.setAll(weights, stage -> basis(stage, share));
        Arrays.setAll(change, i -> weighed(weights, changes, i));
    }

    /** What leaves one value enters another, so the fastest rate lies within a factor of two of the diagonal's. */
    @Override
    public double fastestRate(Step step) {
        double fastest = 0;
        for (int i = 0; i < size; i++) {
            fastest = Math.max(fastest, -jacobian[i][i]);
        }
        return fastest;
    }
}
