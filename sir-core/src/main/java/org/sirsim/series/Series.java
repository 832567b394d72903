package org.sirsim.series;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Counts on some days, in order. There may be gaps. */
public final class Series {
    /**
     * One count.
     *
     * @param day the days since the first date kept, or else the number in the time column
     * @param value the count
     */
    public record Point(int day, double value) {}

    private final String name;
    private final List<Point> points;
    private final Optional<LocalDate> firstDate;
    private final List<String> warnings;

    Series(String name, List<Point> points, Optional<LocalDate> firstDate, List<String> warnings) {
        this.name = name;
        this.points = List.copyOf(points);
        this.firstDate = firstDate;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns counts for rows 0, 1, 2 and so on. NaN is a gap. */
    public static Series of(String name, double... values) {
        return new Series(
                name,
                IntStream.range(0, values.length)
                        .filter(day -> Double.isFinite(values[day]))
                        .mapToObj(day -> new Point(day, values[day]))
                        .toList(),
                Optional.empty(),
                List.of());
    }

    /** Returns the name of its column. */
    public String name() {
        return name;
    }

    /** Returns the counts. */
    public List<Point> points() {
        return points;
    }

    /** Returns the date of day 0, unless the days are plain numbers. */
    public Optional<LocalDate> firstDate() {
        return firstDate;
    }

    /** Returns what a user should know about how it was read. */
    public List<String> warnings() {
        return warnings;
    }
}
