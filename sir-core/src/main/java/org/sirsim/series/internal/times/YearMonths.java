package org.sirsim.series.internal.times;

import java.time.Period;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.series.internal.reading.Remarks;

/** Months of a year, such as 2020-03 or March 2020, or else whole years. */
public record YearMonths(boolean wholeYears) implements TimeFormat {
    private static final Pattern YEAR = Pattern.compile("(1[6-9]|2[01])\\d\\d");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-_/ ]M?|M|(?=\\d\\d))(\\d\\d?|\\p{L}{3,12})");
    private static final Pattern MONTH_FIRST = Pattern.compile("(\\d\\d?|\\p{L}{3,12})[-_/. ](\\d{4})");

    private Optional<YearMonth> lastMonthOf(String text) {
        if (wholeYears) {
            return Optional.of(text)
                    .filter(YEAR.asMatchPredicate())
                    .map(year -> YearMonth.of(Integer.parseInt(year), 12));
        }
        for (Pattern form : List.of(YEAR_FIRST, MONTH_FIRST)) {
            Matcher parts = form.matcher(text);
            int year = form.equals(YEAR_FIRST) ? 1 : 2;
            int month = parts.matches() && YEAR.matcher(parts.group(year)).matches()
                    ? MonthNames.numberOf(parts.group(3 - year))
                    : 0;
            if (month >= 1 && month <= 12) {
                return Optional.of(YearMonth.of(Integer.parseInt(parts.group(year)), month));
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean fits(String text) {
        return lastMonthOf(text).isPresent();
    }

    @Override
    public String expected() {
        return wholeYears ? "a year" : "a month, such as 2020-03";
    }

    @Override
    public void settle(Remarks remarks) {
        remarks.note("each count is for a " + intervals().orElseThrow().noun() + ".");
    }

    @Override
    public Optional<Long> dayOf(String text) {
        return lastMonthOf(text).map(month -> month.atEndOfMonth().toEpochDay());
    }

    @Override
    public Optional<Intervals> intervals() {
        return Optional.of(new Intervals(wholeYears ? Period.ofYears(1) : Intervals.MONTH, 0));
    }
}
