package org.sirsim.series;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sirsim.internal.text.Warnings;

/** Counts over intervals of time, in order: days, weeks or longer. There may be gaps. */
public final class Series {
    /**
     * One count.
     *
     * @param day its interval's last day: the days since the first such date, or else the number in the time column
     * @param value the count
     */
    public record Point(int day, double value) {}

    private final String name;
    private final List<Point> points;
    private final Optional<LocalDate> firstDate;
    private final int[] lengths;
    private final boolean fromRunningTotal;
    private final List<String> notes;
    private final List<String> warnings;

    Series(
            String name,
            List<Count> counts,
            boolean dated,
            boolean fromRunningTotal,
            List<String> notes,
            Warnings warnings) {
        long origin = dated ? counts.get(0).last() : 0;
        this.name = name;
        points = counts.stream()
                .filter(Count::isKnown)
                .map(count -> new Point((int) (count.last() - origin), count.value()))
                .toList();
        lengths = counts.stream().filter(Count::isKnown).mapToInt(Count::days).toArray();
        firstDate = dated ? Optional.of(LocalDate.ofEpochDay(origin)) : Optional.empty();
        this.fromRunningTotal = fromRunningTotal;
        this.notes = notes;
        this.warnings = warnings;
    }

    /** Returns counts for rows 0, 1, 2 and so on. NaN is a gap. */
    public static Series of(String name, double... values) {
        return of(name, values, false, 0, 1);
    }

    /** Returns counts for one week after another, given the last day of the first week. NaN is a gap. */
    public static Series weekly(String name, LocalDate endOfFirstWeek, double... values) {
        return of(name, values, values.length > 0, endOfFirstWeek.toEpochDay(), 7);
    }

    private static Series of(String name, double[] values, boolean dated, long firstEnd, int days) {
        List<Count> counts = IntStream.range(0, values.length)
                .mapToObj(i -> new Count(
                        firstEnd + (long) i * days, days, Double.isFinite(values[i]) ? values[i] : Double.NaN))
                .toList();
        return new Series(name, counts, dated, false, List.of(), new Warnings());
    }

    /** Returns the name of its column. */
    public String name() {
        return name;
    }

    /** Returns the counts. */
    public List<Point> points() {
        return points;
    }

    /** Returns how many days the point at an index covers, up to its own, unless the file does not tell. */
    public OptionalInt days(int index) {
        return lengths[index] == 0 ? OptionalInt.empty() : OptionalInt.of(lengths[index]);
    }

    /** Tells whether its counts are the differences of a running total, as {@link CaseFile#CUMULATIVE} asks. */
    public boolean isFromRunningTotal() {
        return fromRunningTotal;
    }

    /** Returns what was inferred in reading it, such as that its dates are a week apart. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the date of day 0, unless the days are plain numbers. */
    public Optional<LocalDate> firstDate() {
        return firstDate;
    }

    /** Returns what may be wrong with it. */
    public List<String> warnings() {
        return warnings;
    }
}
