package org.sirsim.series.internal.reading;

/**
 * How often and how far a column's values go down. A running total does so only for a correction.
 *
 * @param count the steps that go down
 * @param rises the steps that go up
 * @param fallen the sum of the steps that go down
 * @param gained the last value less the first
 */
public record Falls(int count, int rises, double fallen, double gained) {
    public static Falls of(double[] values) {
        int count = 0;
        int rises = 0;
        double fallen = 0;
        for (int i = 1; i < values.length; i++) {
            double step = values[i] - values[i - 1];
            count += step < 0 ? 1 : 0;
            rises += step > 0 ? 1 : 0;
            fallen += Math.max(0, -step);
        }
        return new Falls(count, rises, fallen, values.length == 0 ? 0 : values[values.length - 1] - values[0]);
    }

    /** Tells whether the column ends above its start, and all its falls come to less than this share of that gain. */
    public boolean areUnder(double share) {
        return fallen < share * gained;
    }
}
