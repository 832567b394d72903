package org.sirsim.series.internal.times;

import java.time.Period;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.series.internal.reading.Remarks;

/** Weeks or fortnights that are only numbered. The first of them starts on day 1. */
public final class WeekNumbers implements TimeFormat {
    private final TableFile table;
    private final String heading;
    private final Intervals intervals;
    private final NavigableSet<Long> seen = new TreeSet<>();
    private long previous = -1;
    private int direction;

    public WeekNumbers(TableFile table, String heading) {
        this.table = table;
        this.heading = heading;
        intervals = Intervals.endingOn(Headings.saysFortnights(heading) ? Period.ofDays(14) : Intervals.WEEK, 0);
    }

    static Optional<Long> numberOf(String text) {
        return DayNumbers.wholeOf(text.replaceFirst("(?i)^(k?w|week) ?", "")).filter(week -> week < 1_000_000);
    }

    @Override
    public boolean fits(String text) {
        return numberOf(text).isPresent();
    }

    @Override
    public String expected() {
        return "a " + intervals.noun() + "'s number";
    }

    /** Weeks that turn back to one not yet seen have passed New Year, and sorting them would put spring before autumn. */
    @Override
    public void learn(String text, long line) {
        long week = numberOf(text).orElseThrow();
        if (seen.add(week) && previous >= 0) {
            int step = Long.signum(week - previous);
            if (step == -direction || (Math.abs(week - previous) > 40 && Math.min(week, previous) == 1)) {
                throw table.error(
                        line,
                        heading + " runs backwards, from " + previous + " to " + week
                                + ". Give its year too, as in `time = year," + heading + "`.");
            }
            direction = step;
        }
        previous = week;
    }

    @Override
    public TimeFormat forAnotherSeries() {
        return new WeekNumbers(table, heading);
    }

    @Override
    public void settle(Remarks remarks) {
        remarks.note("each count is for a " + intervals.noun() + ", and " + intervals.noun() + " " + seen.first()
                + " is days 1 to " + intervals.last(0) + ".");
    }

    @Override
    public Optional<Long> dayOf(String text) {
        return numberOf(text).map(week -> intervals.last(week - seen.first()));
    }

    @Override
    public boolean isDated() {
        return false;
    }

    @Override
    public Optional<Intervals> intervals() {
        return Optional.of(intervals);
    }
}
