package org.sirsim.series.internal.times;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.series.internal.reading.ReadOptions;

/** Tells which format some times are in. */
public final class TimeFormats {
    private TimeFormats() {}

    /** Tells how some times are written, if they show it or their heading does. */
    public static Optional<TimeFormat> of(List<String> times, String heading, TableFile table, ReadOptions options) {
        Predicate<Predicate<String>> mostly =
                test -> !times.isEmpty() && 2 * times.stream().filter(test).count() >= times.size();
        YearMonths months = new YearMonths(false);
        boolean dashed = mostly.test(text -> YearWeeks.codeOf(text).isPresent() && !text.matches("\\d+"));
        if (mostly.test(Dates::looksLikeOne)) {
            return Optional.of(new Dates(table, options.dateFormat()));
        }
        if (mostly.test(months::fits)
                && (Headings.saysMonths(heading)
                        || mostly.test(text -> YearWeeks.codeOf(text).isEmpty()))) {
            return Optional.of(months);
        }
        if (mostly.test(YearWeeks::isMarked)
                || (mostly.test(text -> YearWeeks.codeOf(text).isPresent()) && Headings.saysWeeks(heading))) {
            return Optional.of(new YearWeeks(table, options.weekStart(), heading));
        }
        return dashed ? Optional.of(weeksOrMonths(heading, table, options)) : Optional.empty();
    }

    /** Returns the format of times such as 2020-03 or 202003, where no word in the file says what they are. */
    public static TimeFormat weeksOrMonths(String heading, TableFile table, ReadOptions options) {
        YearWeeks weeks = new YearWeeks(table, options.weekStart(), heading);
        if (options.interval().equals(Optional.of(Intervals.WEEK))
                || options.weekStart().isPresent()) {
            return weeks;
        }
        return options.interval().equals(Optional.of(Intervals.MONTH))
                ? new YearMonths(false)
                : new WeeksOrMonths(weeks);
    }

    public static boolean mayBeWeeks(TimeFormat format) {
        return format instanceof YearWeeks || format instanceof WeeksOrMonths;
    }

    /** Tells whether text could be a winter, such as 2019-20 or 2019/20. */
    public static boolean isSeason(String text) {
        return text.matches("\\d{4}[-/]\\d\\d")
                && YearWeeks.codeOf(text)
                        .filter(code -> (code / 100 + 1) % 100 == code % 100)
                        .isPresent();
    }
}
