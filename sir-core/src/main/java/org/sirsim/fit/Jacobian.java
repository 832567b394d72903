package org.sirsim.fit;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.sirsim.InputException;

/** Jacobians by central differences, or one-sided ones at the edge of what can run. */
final class Jacobian {
    /** The step on the free scale, well above the solver's noise. */
    private static final double STEP = 1e-4;

    private static final double LEAST_STEP = 1e-7;

    /** A function that bends by more than this share of its rise over a step needs a shorter one. */
    private static final double STRAIGHT = 3e-3;

    private Jacobian() {}

    /** Returns the slopes along each coordinate. The function throws InputException where it cannot run. */
    static RealMatrix of(UnaryOperator<double[]> function, double[] point) {
        RealVector here = new ArrayRealVector(function.apply(point), false);
        RealMatrix slopes = MatrixUtils.createRealMatrix(here.getDimension(), point.length);
        for (int j = 0; j < point.length; j++) {
            slopes.setColumnVector(j, along(j, function, point, here));
        }
        return slopes;
    }

    private static RealVector along(int index, UnaryOperator<double[]> function, double[] point, RealVector here) {
        for (double step = STEP; ; step /= 10) {
            Optional<RealVector> up = shifted(function, point, index, step);
            Optional<RealVector> down = shifted(function, point, index, -step);
            RealVector rise = up.orElse(here).subtract(down.orElse(here));
            if (up.isEmpty() || down.isEmpty()) {
                return rise.mapDivide(step);
            }
            double bend = up.get().add(down.get()).combine(1, -2, here).getNorm();
            if (!(bend > STRAIGHT * rise.getNorm() + 1e-8 * here.getNorm()) || step < 2 * LEAST_STEP) {
                return rise.mapDivide(2 * step);
            }
        }
    }

    private static Optional<RealVector> shifted(
            UnaryOperator<double[]> function, double[] point, int index, double step) {
        double[] moved = point.clone();
        moved[index] += step;
        try {
            return Optional.of(new ArrayRealVector(function.apply(moved), false));
        } catch (InputException cannotRun) {
            return Optional.empty();
        }
    }
}
