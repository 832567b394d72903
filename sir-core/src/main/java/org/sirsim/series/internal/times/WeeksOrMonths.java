package org.sirsim.series.internal.times;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.sirsim.series.internal.reading.Remarks;

/**
 * Times such as 2020-03 or 202003, with no word to say what they are. A number above 12 shows weeks, and a 12 that is
 * followed by the next year's 1 shows months.
 */
final class WeeksOrMonths implements TimeFormat {
    private final YearWeeks weeks;
    private final Set<Integer> codes = new HashSet<>();
    private String example = "";
    private boolean passesTwelve;

    WeeksOrMonths(YearWeeks weeks) {
        this.weeks = weeks;
    }

    private TimeFormat likelier() {
        return passesTwelve ? weeks : new YearMonths(false);
    }

    @Override
    public boolean fits(String text) {
        return weeks.fits(text);
    }

    @Override
    public String expected() {
        return "a week or a month, such as 2020-03";
    }

    @Override
    public void learn(String text, long line) {
        int code = YearWeeks.codeOf(text).orElseThrow();
        codes.add(code);
        passesTwelve |= code % 100 > 12;
        example = example.isEmpty() ? text : example;
        weeks.learn(text, line);
    }

    @Override
    public void settle(Remarks remarks) {
        boolean turnsAtTwelve = codes.stream()
                .anyMatch(code -> code % 100 == 12
                        && codes.contains(YearWeeks.firstOfNextYear(code))
                        && !codes.contains(code + 1));
        if (passesTwelve == turnsAtTwelve) {
            throw remarks.refuse("times such as " + example
                    + " may be weeks or months. Give `interval = week` or `interval = month`.");
        }
        likelier().settle(remarks);
    }

    @Override
    public Optional<Long> dayOf(String text) {
        return likelier().dayOf(text);
    }

    @Override
    public Optional<Intervals> intervals() {
        return likelier().intervals();
    }
}
