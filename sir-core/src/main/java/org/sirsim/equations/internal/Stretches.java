package org.sirsim.equations.internal;

import java.util.List;
import org.sirsim.formula.internal.Bounds;
import org.sirsim.internal.model.Rates;

/** Cuts time into stretches over which the formulas are smooth, so that the solver steps over no jump and no pulse. */
final class Stretches {
    /** A stretch is halved until its bounds are no wider than so many times what three samples of it show. */
    private static final double HIDDEN = 4;

    private static final double SLIGHT = 1e-3;
    private static final int MOST_HALVINGS = 16;

    private final List<Bounds> groups;
    private final int[] cells;
    private final double[] seen;
    private final double[] width;
    private boolean jumps;

    Stretches(List<Rates> rates) {
        groups = rates.stream().map(each -> new Bounds(each.machine())).toList();
        cells = rates.get(0).cells();
        seen = new double[2 * cells.length];
        width = new double[cells.length];
    }

    /** Returns the end of the stretch that starts at a time. It is at most a day long. */
    double endOf(double from, double limit) {
        double to = Math.min(limit, Math.floor(from) + 1);
        jumps = false;
        for (Bounds bounds : groups) {
            double jump = to > from ? bounds.lastBeforeAJump(from, to) : Double.NaN;
            jumps |= !Double.isNaN(jump);
            to = Double.isNaN(jump) ? to : jump;
            for (int halvings = 0;
                    halvings < MOST_HALVINGS && to - from > 1e-6 && hidesAPulse(bounds, from, to);
                    halvings++) {
                to = (from + to) / 2;
                jumps = false;
            }
        }
        return to;
    }

    /** Tells whether a formula jumps just after the last stretch. */
    boolean endsInAJump() {
        return jumps;
    }

    private boolean hidesAPulse(Bounds bounds, double from, double to) {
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
