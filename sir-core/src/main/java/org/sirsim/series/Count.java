package org.sirsim.series;

/**
 * A count, and the days that it covers.
 *
 * @param last its last day, counted from 1970 or from row 0
 * @param value NaN for an empty cell
 * @param days how many days it covers, or 0 if the file does not tell
 */
record Count(long last, int days, double value) {
    Count withValue(double other) {
        return new Count(last, days, other);
    }

    boolean isKnown() {
        return !Double.isNaN(value);
    }
}
