package org.sirsim.groups.internal;

import java.util.Arrays;
import java.util.List;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;

/** The shares of their time that each region's residents spend in each region. Faults are thrown as InvalidValue. */
final class Travel {
    /** How far a region's shares of time may be from 1, which allows for a file's rounding. */
    private static final double SHARES_WITHIN = 1e-4;

    private Travel() {}

    /** Returns stated shares, if each row adds up to 1. */
    static Matrix checked(Matrix travel, List<String> names) {
        double[] rows = new double[names.size()];
        double[] columns = new double[names.size()];
        travel.forEach((row, column, share) -> {
            rows[row] += share;
            columns[column] += share;
        });
        for (int row = 0; row < rows.length; row++) {
            if (Math.abs(rows[row] - 1) > SHARES_WITHIN) {
                throw new InvalidValue("has travel whose row " + (row + 1) + " (" + names.get(row) + ") adds up to "
                        + Numbers.brief(rows[row]) + " over columns 1 to " + names.size()
                        + ", but a resident's shares of time, at home included, must add up to 1."
                        + (Arrays.stream(columns).allMatch(sum -> Math.abs(sum - 1) <= SHARES_WITHIN)
                                ? " The columns do, so it may be transposed."
                                : rows[row] > 2 ? " If these are counts of people, give them as `commuters`." : ""));
            }
        }
        return travel;
    }

    /** Returns the shares for counts of people who go from one region to another. Everybody else stays at home. */
    static Matrix ofCommuters(Matrix commuters, List<String> names, List<Double> sizes) {
        Matrix.Builder travel = new Matrix.Builder(names.size());
        double[] away = new double[names.size()];
        commuters.forEach((home, work, people) -> {
            if (home != work) {
                away[home] += people;
                travel.add(home, work, people / sizes.get(home));
            }
        });
        for (int home = 0; home < away.length; home++) {
            if (away[home] > sizes.get(home)) {
                throw new InvalidValue("has " + Numbers.brief(away[home]) + " commuters from " + names.get(home)
                        + ", where only " + Numbers.brief(sizes.get(home)) + " people live.");
            }
            travel.add(home, home, away[home] == 0 ? 1 : 1 - away[home] / sizes.get(home));
        }
        return travel.build();
    }
}
