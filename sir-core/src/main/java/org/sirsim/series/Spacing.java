package org.sirsim.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Warnings;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.series.internal.layout.TimeColumn;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.reading.Remarks;
import org.sirsim.series.internal.times.Intervals;

/** Works out which days each count covers, from the spacing of the dates unless that is stated, and what absent dates mean. */
final class Spacing {
    private static final List<Period> USUAL =
            List.of(Period.ofYears(1), Intervals.MONTH, Period.ofDays(14), Intervals.WEEK);

    private final CaseFile cases;
    private final ReadOptions options;
    private final TimeColumn time;
    private final Remarks remarks;
    private final boolean marksStart;

    Spacing(CaseFile cases, TimeColumn time, Remarks remarks) {
        this.cases = cases;
        options = cases.options();
        this.time = time;
        this.remarks = remarks;
        marksStart = time.format().intervals().isEmpty()
                && cases.find(CaseFile.DATES_MARK)
                        .map(mark -> mark == CaseFile.Mark.START)
                        .orElseGet(() -> time.marksStart(remarks));
    }

    List<Count> countsOf(DailyValues.Kept read) {
        DailyValues.Kept mended = options.interval()
                .flatMap(length -> straysIn(read, length))
                .filter(strays -> !addsUpDays())
                .map(strays -> strays.mend(read, this::nameOf, remarks))
                .orElse(read);
        List<Count> counts =
                spaced(cases.isCumulative() ? new Differences(cases, this::nameOf, remarks).of(mended) : mended);
        return cases.find(CaseFile.CORRECTIONS)
                .map(how -> NegativeCounts.corrected(counts, how, remarks))
                .orElse(counts);
    }

    /** With these options any dates can be added up into intervals, so none is out of step. */
    private boolean addsUpDays() {
        return options.sum() && absentAreZero();
    }

    private boolean absentAreZero() {
        return cases.find(CaseFile.MISSING)
                        .orElse(options.lineList() ? CaseFile.Missing.ZERO : CaseFile.Missing.UNKNOWN)
                == CaseFile.Missing.ZERO;
    }

    private Optional<StrayDates> straysIn(DailyValues.Kept kept, Period length) {
        boolean possible = USUAL.contains(length)
                && !options.lineList()
                && time.format().intervals().isEmpty()
                && (time.format().isDated() || Intervals.daysOf(length) > 0);
        return possible && through(kept.dates(), length).isEmpty()
                ? StrayDates.among(new TreeSet<>(kept.dates()), length)
                : Optional.empty();
    }

    private List<Count> spaced(DailyValues.Kept kept) {
        NavigableMap<Long, Double> values = kept.values();
        if (time.format().intervals().isPresent()) {
            return onIntervals(values, time.format().intervals().get(), kept);
        }
        if (options.interval().isPresent()) {
            return options.interval().get().isZero()
                    ? sinceTheOneBefore(kept)
                    : stated(options.interval().get(), kept);
        }
        Optional<Intervals> inferred = infer(kept.dates().size() < 3 ? List.copyOf(kept.fileDays()) : kept.dates())
                .or(() -> infer(
                                cases.isCumulative()
                                        ? List.copyOf(kept.totalDays())
                                        : daysWith(values, value -> !value.isNaN()))
                        .filter(intervals -> USUAL.contains(intervals.length())));
        if (inferred.isPresent()) {
            sayInferred(inferred.get());
            return onIntervals(values, inferred.get(), kept);
        }
        Optional<String> stray = Stream.of(Intervals.MONTH, Period.ofDays(14), Intervals.WEEK)
                .flatMap(length -> straysIn(kept, length).stream())
                .findFirst()
                .map(strays -> strays.warning(this::nameOf));
        if (cases.find(CaseFile.DATES_MARK).isPresent()) {
            throw remarks.refuse(
                    stray.orElse(
                            "`dates_mark` would have no effect, since the counts are daily. If they are not, give `interval`."));
        }
        stray.ifPresent(warning -> remarks.warn(Warnings.Kind.STRAY_DATE, warning));
        if (stray.isPresent()
                && !cases.isCumulative()
                && cases.find(CaseFile.MISSING).isEmpty()) {
            return values.entrySet().stream()
                    .map(value -> new Count(value.getKey(), 0, value.getValue()))
                    .toList();
        }
        List<Count> daily = onIntervals(values, Intervals.endingOn(Intervals.DAY, 0), kept);
        // The differences of a running total each cover the days since the total before, however far back that is.
        boolean lengthsAreKnown = cases.isCumulative() && daily.stream().anyMatch(count -> count.days() > 1);
        return options.lineList() || stray.isPresent() || lengthsAreKnown
                ? daily
                : Suspicions.ofDaily(daily, cases.find(CaseFile.MISSING).isPresent(), this::nameOf, remarks);
    }

    private static List<Long> daysWith(NavigableMap<Long, Double> values, Predicate<Double> test) {
        return values.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Finds the intervals that all these dates lie on, with no more absent than present. A few cases can lie so by chance. */
    private Optional<Intervals> infer(List<Long> days) {
        if (days.size() < (options.lineList() ? 5 : 2)) {
            return Optional.empty();
        }
        long span = days.get(days.size() - 1) - days.get(0);
        long mean = span / (days.size() - 1);
        // Any other spacing must be even, and shown at least three times.
        Stream<Period> even =
                days.size() > 3 && mean > 1 && mean < ParameterKey.MOST_DAYS && span % mean == 0 && !options.lineList()
                        ? Stream.of(Period.ofDays((int) mean))
                        : Stream.empty();
        List<Intervals> fitting = Stream.concat(
                        USUAL.stream().filter(length -> time.format().isDated() || Intervals.daysOf(length) > 0), even)
                .flatMap(length -> through(days, length).stream())
                .toList();
        return fitting.stream()
                .filter(intervals ->
                        intervals.of(days.get(days.size() - 1)) - intervals.of(days.get(0)) == days.size() - 1)
                .findFirst()
                .or(() -> fitting.stream()
                        .filter(intervals -> days.size() > 2 && USUAL.contains(intervals.length()))
                        .findFirst());
    }

    /** Returns the intervals of a length that each of these dates marks, if there are such. */
    private Optional<Intervals> through(List<Long> days, Period length) {
        // A month's 30th is cut short in February, so more than one date is tried as the anchor.
        return days.stream()
                .limit(3)
                .map(day -> marksStart ? new Intervals(length, day) : Intervals.endingOn(length, day))
                .filter(intervals -> days.stream().allMatch(day -> day == markOf(intervals.of(day), intervals)))
                .findFirst();
    }

    private long markOf(long interval, Intervals intervals) {
        return marksStart ? intervals.first(interval) : intervals.last(interval);
    }

    private void sayInferred(Intervals intervals) {
        String span = Character.isDigit(intervals.noun().charAt(0)) ? intervals.noun() : "a " + intervals.noun();
        boolean firsts = !marksStart
                && Intervals.daysOf(intervals.length()) == 0
                && LocalDate.ofEpochDay(intervals.last(0)).getDayOfMonth() == 1;
        remarks.note("the " + (time.format().isDated() ? "dates" : "days") + " are " + span
                + " apart, so a count of events is for the " + intervals.noun() + " that "
                + (marksStart ? "starts" : "ends") + " on its date. If not, give `interval` or `dates_mark`.");
        if (firsts && cases.find(CaseFile.DATES_MARK).isEmpty()) {
            remarks.warn(
                    "every date is the first of a month, which usually marks its start. If so, give `dates_mark = start`.");
        }
    }

    private List<Count> stated(Period length, DailyValues.Kept kept) {
        if (Intervals.daysOf(length) == 0 && !time.format().isDated()) {
            throw remarks.refuse("months need dates, but the times are plain numbers. Give `interval` in days.");
        }
        NavigableMap<Long, Double> values = kept.values();
        Optional<Intervals> marked =
                through(kept.dates(), length).filter(intervals -> !options.lineList() || values.size() > 4);
        if (marked.isPresent()) {
            return onIntervals(values, marked.get(), kept);
        }
        List<Long> counted = daysWith(values, value -> value != 0 && !value.isNaN());
        Optional<Intervals> padded =
                through(counted, length).filter(intervals -> counted.size() > 1 && !options.lineList());
        if (padded.isPresent()) {
            remarks.note("each total is for the " + padded.get().noun() + " that " + (marksStart ? "starts" : "ends")
                    + " on its date, and the zeros between are left out.");
            NavigableMap<Long, Double> totals = new TreeMap<>(values);
            totals.keySet().removeIf(day -> day != markOf(padded.get().of(day), padded.get()));
            return onIntervals(totals, padded.get(), kept);
        }
        if (!options.addsRows()) {
            throw remarks.refuse(
                    "the dates are not whole intervals of that length apart. To add up daily counts into them, give `sum` too. If each count runs from the date before, give `interval = irregular`.");
        }
        return binned(Intervals.ofCalendar(length, options.weekStart().orElse(DayOfWeek.MONDAY), kept.first()), kept);
    }

    /** Adds days up into intervals. The first and the last are cut to the days that the file covers. */
    private List<Count> binned(Intervals calendar, DailyValues.Kept kept) {
        Intervals bins = time.format().isDated() ? calendar : new Intervals(calendar.length(), kept.first());
        Map<Long, List<Count>> days = onIntervals(kept.values(), Intervals.endingOn(Intervals.DAY, 0), kept).stream()
                .filter(Count::isKnown)
                .collect(Collectors.groupingBy(day -> bins.of(day.last()), TreeMap::new, Collectors.toList()));
        List<Count> counts = new ArrayList<>();
        days.forEach((bin, inside) -> {
            long first = Math.max(kept.first(), bins.first(bin));
            long last = Math.min(kept.last(), bins.last(bin));
            if (inside.stream().mapToLong(Count::days).sum() == last - first + 1
                    && inside.get(inside.size() - 1).last() == last) {
                long end = isOpen(CaseFile.END) ? bins.last(bin) : last;
                counts.add(new Count(
                        end,
                        (int) (end - (isOpen(CaseFile.START) ? bins.first(bin) : first) + 1),
                        inside.stream().mapToDouble(Count::value).sum()));
            }
        });
        remarks.note("the days are added up for each " + bins.noun()
                + (isOpen(CaseFile.END)
                        ? ". If the list stops within the last, give `end`."
                        : ". The first and the last may be shorter."));
        if (counts.size() < days.size()) {
            remarks.warn(
                    (days.size() - counts.size())
                            + " intervals lack some of their days, and are left out. If absent dates had no cases, give `missing = zero`.");
        }
        return counts;
    }

    /** A line list has no cases on the days beyond its ends, unless it has been cut there. */
    private boolean isOpen(Parameter<String> bound) {
        return options.lineList() && cases.textOf(bound).isEmpty();
    }

    private List<Count> sinceTheOneBefore(DailyValues.Kept kept) {
        if (cases.find(CaseFile.MISSING).isPresent() || options.lineList()) {
            throw remarks.refuse(
                    "with `interval = irregular` no date is absent, so neither `missing` nor `line_list` applies.");
        }
        if (cases.isCumulative() && marksStart) {
            throw remarks.refuse(
                    "with `interval = irregular`, a running total is the total up to its date. Give `dates_mark = end`.");
        }
        List<Count> counts = new ArrayList<>();
        kept.values().forEach((day, value) -> {
            NavigableSet<Long> days = cases.isCumulative() ? kept.totalDays() : kept.fileDays();
            Long other = marksStart ? days.higher(day) : days.lower(day);
            if (other == null) {
                remarks.warn("nothing says which days the count of " + nameOf(day) + " covers, so it is left out.");
            } else if (!value.isNaN()) {
                counts.add(new Count(
                        marksStart ? other - 1 : day, (int) Math.min(Integer.MAX_VALUE, Math.abs(other - day)), value));
            }
        });
        return counts;
    }

    /** Makes a count of each value, and one of zero for each absent interval if that is what absence means. */
    private List<Count> onIntervals(NavigableMap<Long, Double> values, Intervals intervals, DailyValues.Kept kept) {
        NavigableMap<Long, Double> byInterval = new TreeMap<>();
        values.forEach((day, value) -> byInterval.put(intervals.of(day), value));
        long from = intervals.of(kept.first()) + (markOf(intervals.of(kept.first()), intervals) < kept.first() ? 1 : 0);
        long to = intervals.of(kept.last()) - (markOf(intervals.of(kept.last()), intervals) > kept.last() ? 1 : 0);
        long absent = to - from + 1 - byInterval.size();
        Optional<CaseFile.Missing> missing = cases.find(CaseFile.MISSING);
        String some = Numbers.grouped(absent) + (absent == 1 ? " date is" : " dates are") + " absent";
        if (absent > 0 && absentAreZero()) {
            if (absent >= ParameterKey.MOST_DAYS) {
                throw remarks.refuse(
                        "the series runs beyond the limit of " + Numbers.grouped(ParameterKey.MOST_DAYS) + " days.");
            }
            LongStream.rangeClosed(from, to).forEach(interval -> byInterval.putIfAbsent(interval, 0.0));
            remarks.note(some + ", and counted as zero.");
        } else if (absent > 0 && cases.isCumulative()) {
            remarks.note(some + ", so the next count also covers their days.");
        } else if (absent > 0 && missing.isEmpty()) {
            if (Suspicions.mayOmitZeros(values.values())) {
                remarks.warn(
                        some
                                + " and no count is 0. If the file leaves out the dates with no cases, give `missing = zero`. If they are not known, give `missing = unknown`.");
            } else {
                remarks.note(some + ", and taken as not known.");
            }
        }
        List<Count> counts = new ArrayList<>();
        byInterval.forEach((interval, value) -> {
            long last = intervals.last(interval);
            Long totalBefore = absentAreZero() ? null : kept.totalDays().lower(intervals.first(interval));
            long first = intervals.first(totalBefore == null ? interval : intervals.of(totalBefore) + 1);
            counts.add(new Count(last, (int) Math.min(Integer.MAX_VALUE, last - first + 1), value));
        });
        // A series is dated from its first count, which for a running total must be a real one.
        return counts.stream()
                .dropWhile(count -> cases.isCumulative() && !count.isKnown())
                .toList();
    }

    private String nameOf(long day) {
        return time.format().isDated() ? LocalDate.ofEpochDay(day).toString() : "day " + day;
    }
}
