package org.sirsim.equations.internal.methods;

import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.formula.internal.Bounds;

/** Cuts time into intervals over which the formulas are smooth, so that the solver steps over no jump and no pulse. */
final class SmoothIntervals {
    /** An interval is halved until its bounds are no wider than so many times what three samples of it show. */
    private static final double HIDDEN = 4;

    private static final double SLIGHT = 1e-3;
    private static final int MOST_HALVINGS = 16;

    private final Bounds bounds;
    private final int[] cells;
    private final double[] seen;
    private final double[] width;
    private boolean jumps;

    SmoothIntervals(FlowAmounts flows) {
        bounds = new Bounds(flows.evaluator());
        cells = flows.laws().timedRates().stream().mapToInt(Integer::intValue).toArray();
        seen = new double[2 * cells.length];
        width = new double[cells.length];
    }

    /** Returns the end of the interval that starts at a time. It is at most a day long. */
    double endOf(double from, double limit) {
        double to = Math.min(limit, Math.floor(from) + 1);
        double jump = to > from ? bounds.lastBeforeAJump(from, to) : Double.NaN;
        jumps = !Double.isNaN(jump);
        to = jumps ? jump : to;
        for (int halvings = 0; halvings < MOST_HALVINGS && to - from > 1e-6 && hidesAPulse(from, to); halvings++) {
            to = (from + to) / 2;
            jumps = false;
        }
        return to;
    }

    /** Tells whether a formula jumps just after the last interval. */
    boolean endsInAJump() {
        return jumps;
    }

    private boolean hidesAPulse(double from, double to) {
        bounds.over(from, to);
        for (int j = 0; j < cells.length; j++) {
            width[j] = bounds.high(cells[j]) - bounds.low(cells[j]);
        }
        for (int sample = 0; sample < 3; sample++) {
            double time = sample == 2 ? to : from + sample * (to - from) / 2;
            bounds.over(time, time);
            for (int j = 0; j < cells.length; j++) {
                double value = bounds.low(cells[j]);
                seen[2 * j] = sample == 0 ? value : Math.min(seen[2 * j], value);
                seen[2 * j + 1] = sample == 0 ? value : Math.max(seen[2 * j + 1], value);
            }
        }
        for (int j = 0; j < cells.length; j++) {
            if (Double.isFinite(width[j])
                    && width[j]
                            > HIDDEN * (seen[2 * j + 1] - seen[2 * j]) + SLIGHT * Math.abs(seen[2 * j + 1]) + 1e-12) {
                return true;
            }
        }
        return false;
    }
}
