package org.sirsim.series.internal.times;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.reading.Remarks;

/** Tells which format some times are in. */
public final class TimeFormats {
    private TimeFormats() {}

    /** Tells how some times are written, if they show it or their heading does. */
    public static Optional<TimeFormat> of(List<String> times, String heading, TableFile table, ReadOptions options) {
        Predicate<Predicate<String>> mostly =
                test -> !times.isEmpty() && 2 * times.stream().filter(test).count() >= times.size();
        YearMonths months = new YearMonths(false);
        boolean weekly = options.interval().equals(Optional.of(Intervals.WEEK))
                || options.weekStart().isPresent();
        boolean dashed = mostly.test(text -> YearWeeks.codeOf(text).isPresent() && !text.matches("\\d+"));
        if (mostly.test(Dates::looksLikeOne)) {
            return Optional.of(new Dates(table, options.dateFormat()));
        }
        if (mostly.test(months::fits)
                && (Headings.saysMonths(heading)
                        || mostly.test(text -> YearWeeks.codeOf(text).isEmpty())
                        || (dashed && options.interval().equals(Optional.of(Intervals.MONTH))))) {
            return Optional.of(months);
        }
        if (mostly.test(YearWeeks::isMarked)
                || (mostly.test(text -> YearWeeks.codeOf(text).isPresent()) && Headings.saysWeeks(heading))
                || (dashed
                        && (weekly
                                || times.stream()
                                        .anyMatch(text -> YearWeeks.codeOf(text).isPresent() && !months.fits(text))))) {
            return Optional.of(new YearWeeks(table, options.weekStart(), heading));
        }
        if (dashed) {
            return Optional.of(new WeeksOrMonths(months, spansANewYear(times)));
        }
        return Optional.empty();
    }

    private static boolean spansANewYear(List<String> times) {
        Set<Integer> codes =
                times.stream().flatMap(text -> YearWeeks.codeOf(text).stream()).collect(Collectors.toSet());
        return codes.stream().anyMatch(code -> code % 100 == 12 && codes.contains(code + 89));
    }

    /** Times such as 2020-03, with nothing to say what they are, unless 12 is followed by the next year's 1. */
    private record WeeksOrMonths(YearMonths months, boolean shown) implements TimeFormat {
        @Override
        public boolean fits(String text) {
            return YearWeeks.codeOf(text).isPresent();
        }

        @Override
        public String expected() {
            return months.expected();
        }

        @Override
        public void settle(Remarks remarks) {
            if (!shown) {
                throw remarks.refuse(
                        "times such as 2020-03 may be weeks or months. Give `interval = week` or `interval = month`.");
            }
            months.settle(remarks);
        }

        @Override
        public Optional<Long> dayOf(String text) {
            return months.dayOf(text);
        }

        @Override
        public Optional<Intervals> intervals() {
            return months.intervals();
        }
    }
}
