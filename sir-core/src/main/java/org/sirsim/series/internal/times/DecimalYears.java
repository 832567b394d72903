package org.sirsim.series.internal.times;

import java.time.LocalDate;
import java.time.Period;
import java.time.Year;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.series.internal.reading.Remarks;

/**
 * Years with a fraction, such as 2010.25. Their steps show whether they are months, weeks or days. Nothing shows whether
 * 2010.25 is the start of April, as in R's time series, or the end of March.
 */
public final class DecimalYears implements TimeFormat {
    private static final Pattern NUMBER = Pattern.compile("(1[6-9]|2[01])\\d\\d([.,]\\d{1,20})?");

    private final NavigableSet<Double> years = new TreeSet<>();
    private final Map<Double, Long> lastDays = new HashMap<>();
    private final Optional<Period> stated;
    private Optional<Intervals> intervals = Optional.empty();
    private int decimals;
    private boolean markIsStated;
    private boolean marksStart = true;

    public DecimalYears(Optional<Period> stated) {
        this.stated = stated;
    }

    /** Tells whether these are all years, and some have a fraction. */
    public static boolean areAll(List<String> times) {
        return times.stream().allMatch(NUMBER.asMatchPredicate())
                && times.stream().anyMatch(text -> numberOf(text) % 1 != 0);
    }

    /** Tells whether these are such years, and most of their steps are about the same, and half a year at most. */
    public static boolean areEven(List<String> times) {
        if (times.size() < 3 || !areAll(times)) {
            return false;
        }
        double[] years =
                times.stream().mapToDouble(DecimalYears::numberOf).sorted().toArray();
        double[] steps = IntStream.range(1, years.length)
                .mapToDouble(i -> years[i] - years[i - 1])
                .sorted()
                .toArray();
        double longer = steps[3 * steps.length / 4];
        return longer <= 0.5 && longer < 1.6 * steps[steps.length / 4];
    }

    private static double numberOf(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** Counts the days from 1970, with their fraction. */
    private static double instantOf(double year) {
        Year whole = Year.of((int) year);
        return (double) whole.atDay(1).toEpochDay() + year % 1 * whole.length();
    }

    @Override
    public boolean fits(String text) {
        return NUMBER.matcher(text).matches();
    }

    @Override
    public String expected() {
        return "a year with a fraction, such as 2010.25";
    }

    @Override
    public void learn(String text, long line) {
        years.add(numberOf(text));
        decimals = Math.max(decimals, text.length() - "2010.".length());
    }

    @Override
    public void takeMark(boolean start) {
        markIsStated = true;
        marksStart = start;
    }

    @Override
    public void settle(Remarks remarks) {
        if (areMonths(0.5)) {
            cutIntoMonths(0.5);
            remarks.note("the times are years with a fraction, and each is the middle of a month.");
        } else if (areMonths(0)) {
            cutIntoMonths(0);
            sayWhichEnd(remarks);
        } else {
            int days = Stream.of(14, 7).filter(this::stepsBy).findFirst().orElse(1);
            if (days == 1 && decimals < 3) {
                throw remarks.refuse(
                        "times such as " + years.last()
                                + " look like years with a fraction, but they are not whole months or weeks apart."
                                + " If the digits after the point number a week or a month, write them as 2020-W03 or 2020-03.");
            }
            cutIntoDays(days);
            sayWhichEnd(remarks);
        }
        if (stated.isPresent() && !stated.equals(intervals.map(Intervals::length))) {
            throw remarks.refuse("`interval` cannot apply: the years' fractions are in steps of one "
                    + intervals.orElseThrow().noun() + ".");
        }
    }

    /** The most that writing few decimals can have changed a time, in years. */
    private double rounding() {
        return StrictMath.pow(10, -Math.max(2, decimals));
    }

    /** Tells whether every time lies so far into a twelfth of a year. A month's true first day is up to 2.2 days from that. */
    private boolean areMonths(double part) {
        return years.stream()
                .allMatch(year ->
                        Math.abs(12 * year - part - Math.rint(12 * year - part)) / 12 < Math.max(0.007, rounding())
                                && (year.equals(years.first()) || year - years.lower(year) > 0.06));
    }

    private void cutIntoMonths(double part) {
        long first = Math.round(12 * years.first() - part);
        int months = IntStream.of(6, 3)
                .filter(length -> part == 0
                        && years.size() > 1
                        && years.stream().allMatch(year -> Math.round(12 * year) % length == 0))
                .findFirst()
                .orElse(1);
        Intervals cut = new Intervals(
                Period.ofMonths(months), LocalDate.of(0, 1, 1).plusMonths(first).toEpochDay());
        int back = marksStart || part > 0 ? 0 : 1;
        years.forEach(year -> lastDays.put(year, cut.last((Math.round(12 * year - part) - first) / months - back)));
        intervals = Optional.of(cut);
    }

    /** Tells whether every step is a whole number of so many days, give or take rounding and a leap day. */
    private boolean stepsBy(int days) {
        return years.size() > 1
                && years.tailSet(years.first(), false).stream().allMatch(year -> {
                    double step = instantOf(year) - instantOf(years.lower(year));
                    long whole = Math.round(step / days);
                    return whole > 0 && Math.abs(step - (double) (whole * days)) < 0.5 + step / 250 + 366 * rounding();
                })
                && (decimals > 2 || (years.last() - years.first()) / (years.size() - 1) > 0.9 * days / 366);
    }

    /** Gives each time the nearest interval. A year of 52 steps is longer than 52 weeks, so now and then one is passed over. */
    private void cutIntoDays(int days) {
        Intervals cut = new Intervals(Period.ofDays(days), dayAt(years.first()));
        long interval = -1;
        for (double year : years) {
            interval = days == 1
                    ? dayAt(year) - cut.anchor()
                    : Math.max(interval + 1, Math.round((instantOf(year) - instantOf(years.first())) / days));
            lastDays.put(year, cut.last(marksStart ? interval : interval - 1));
        }
        intervals = Optional.of(cut);
    }

    /** Rounding can put midnight up to a quarter of a day early. */
    private static long dayAt(double year) {
        return (long) Math.floor(instantOf(year) + 0.25);
    }

    private void sayWhichEnd(Remarks remarks) {
        Intervals cut = intervals.orElseThrow();
        String reading = "the times are years with a fraction, and " + years.first() + " is read as the "
                + (marksStart ? "start" : "end") + " of the " + cut.noun() + " from "
                + LocalDate.ofEpochDay(cut.first(marksStart ? 0 : -1)) + ".";
        if (markIsStated) {
            remarks.note(reading);
        } else {
            remarks.warn(reading + " If that is right, give `dates_mark = start`. If it is the end of the " + cut.noun()
                    + " before, give `dates_mark = end`.");
        }
    }

    @Override
    public Optional<Long> dayOf(String text) {
        return Optional.of(text)
                .filter(this::fits)
                .map(DecimalYears::numberOf)
                .map(year -> lastDays.getOrDefault(year, dayAt(year)));
    }

    @Override
    public Optional<Intervals> intervals() {
        return intervals;
    }
}
