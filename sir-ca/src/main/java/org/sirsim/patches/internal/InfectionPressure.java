package org.sirsim.patches.internal;

import org.sirsim.grid.internal.Geometry;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;

/** Works out Σ ν·I for each cell of a row. Each worker has its own, for the scratch space. */
final class InfectionPressure {
    private final Contacts contacts;
    private final Geometry geometry;
    private final double[] sum;
    private final double[] column;
    private final double[] fromLeft;
    private final double[] fromRight;
    private final double[] nobody;

    InfectionPressure(Contacts contacts) {
        this.contacts = contacts;
        geometry = contacts.geometry();
        sum = new double[geometry.width()];
        column = sum.clone();
        fromLeft = sum.clone();
        fromRight = sum.clone();
        nobody = sum.clone();
    }

    /** Returns the pressure on row y, which holds until the next call. */
    double[] on(int y, double[][] infectious, long dayKey) {
        if (contacts.random()) {
            fromAnywhere(y, infectious, Hash.at(dayKey, y));
        } else {
            fromNearby(y, infectious);
        }
        return sum;
    }

    /** The weights are symmetric, so one sum down a column serves the cells dx to its left and to its right. */
    private void fromNearby(int y, double[][] infectious) {
        sumDown(sum, 0, y, infectious);
        for (int dx = 1; dx <= Math.min(geometry.radius(), sum.length - 1); dx++) {
            sumDown(column, dx, y, infectious);
            int kept = sum.length - dx;
            System.arraycopy(column, 0, fromLeft, dx, kept);
            System.arraycopy(geometry.wraps() ? column : nobody, kept, fromLeft, 0, dx);
            System.arraycopy(column, dx, fromRight, 0, kept);
            System.arraycopy(geometry.wraps() ? column : nobody, 0, fromRight, kept, dx);
            RowArithmetic.weigh(sum, 1, sum, 1, fromLeft, fromRight);
        }
    }

    private void sumDown(double[] into, int dx, int y, double[][] infectious) {
        RowArithmetic.weigh(
                into,
                contacts.weight(dx, 0),
                infectious[y],
                contacts.weight(dx, 1),
                row(y - 1, infectious),
                row(y + 1, infectious));
        for (int dy = 2; dy <= geometry.reach(dx); dy++) {
            RowArithmetic.weigh(
                    into, 1, into, contacts.weight(dx, dy), row(y - dy, infectious), row(y + dy, infectious));
        }
    }

    private double[] row(int y, double[][] infectious) {
        return geometry.row(y) < 0 ? nobody : infectious[geometry.row(y)];
    }

    /** Gives each place in the neighbourhood to a cell drawn from the whole lattice. */
    private void fromAnywhere(int y, double[][] infectious, long key) {
        RowArithmetic.weigh(sum, contacts.self(), infectious[y], 0, nobody, nobody);
        Dice dice = new Dice(key);
        for (int dy = -geometry.radius(); dy <= geometry.radius(); dy++) {
            for (int dx = -geometry.reach(dy); dx <= geometry.reach(dy); dx++) {
                double weight = contacts.weight(dx, dy);
                for (int x = 0; (dx != 0 || dy != 0) && x < sum.length; x++) {
                    sum[x] += weight * infectious[dice.below(infectious.length)][dice.below(sum.length)];
                }
            }
        }
    }
}
