package org.sirsim.series.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.sirsim.internal.text.Words;
import org.sirsim.series.Series;

/** Tells a running total from the new cases that it may be mistaken for. */
public final class RunningTotals {
    /** A column that has only risen for so many counts is more likely a running total than the start of an outbreak. */
    private static final int LONG_RISE = 25;

    private RunningTotals() {}

    public static boolean everFalls(Series series) {
        List<Series.Point> points = series.points();
        return IntStream.range(1, points.size())
                .anyMatch(i -> points.get(i).value() < points.get(i - 1).value());
    }

    /** Tells whether a series only rises, and either does so for long or is named as a total. */
    public static boolean looksLikeOne(Series series) {
        List<Series.Point> points = series.points();
        return points.size() > 1
                && !everFalls(series)
                && points.get(points.size() - 1).value() > points.get(0).value()
                && (points.size() >= LONG_RISE || Words.fold(series.name()).matches(".*(total|cum).*"));
    }
}
