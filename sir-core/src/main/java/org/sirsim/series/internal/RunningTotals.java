package org.sirsim.series.internal;

import java.util.Arrays;
import org.sirsim.internal.text.Words;
import org.sirsim.series.Series;
import org.sirsim.series.internal.reading.Falls;

/** Tells a running total from the new cases that it may be mistaken for. */
public final class RunningTotals {
    /** A column that has risen for so many counts is more likely a running total than the start of an outbreak. */
    private static final int LONG_RISE = 25;

    /** New cases go down on many days even while they grow. A running total is corrected far less often. */
    private static final int RISES_FOR_A_CORRECTION = 10;

    private static final double MOST_CORRECTED = 0.25;

    private RunningTotals() {}

    public static boolean everFalls(Series series) {
        return Falls.of(valuesOf(series)).count() > 0;
    }

    /** Tells whether a series rises but for a few corrections, and either does so for long or is named as a total. */
    public static boolean looksLikeOne(Series series) {
        double[] values = valuesOf(series);
        Falls falls = Falls.of(values);
        boolean named = Words.fold(series.name()).matches(".*(total|cum).*");
        return !series.isFromRunningTotal()
                && (named || values.length >= LONG_RISE)
                && falls.areUnder(MOST_CORRECTED)
                && falls.count() <= Math.max(1, falls.rises() / RISES_FOR_A_CORRECTION)
                && !isPastAPeak(values);
    }

    /** Says so, with the way on. */
    public static String warning(Series series) {
        return Words.quote(series.name()) + " looks like a running total, since it "
                + (everFalls(series) ? "hardly ever" : "never") + " falls. If it is one, give `cumulative`.";
    }

    /** Two falls at the very end are the turn of an epidemic, and not corrections. */
    private static boolean isPastAPeak(double[] values) {
        double[] lastThree = Arrays.copyOfRange(values, Math.max(0, values.length - 3), values.length);
        return Falls.of(lastThree).count() == 2;
    }

    private static double[] valuesOf(Series series) {
        return series.points().stream().mapToDouble(Series.Point::value).toArray();
    }
}
