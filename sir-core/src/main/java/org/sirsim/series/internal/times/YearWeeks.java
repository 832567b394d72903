package org.sirsim.series.internal.times;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Words;
import org.sirsim.series.internal.reading.Remarks;

/** Weeks of a year, such as 2020-W01. Week 1 is the first with four days in the year, from Monday (ISO) or Sunday (MMWR). */
public final class YearWeeks implements TimeFormat {
    static final int MOST_WEEKS = 53;

    private static final String YEAR = "((?:18|19|20|21)\\d\\d)";
    private static final String MARK = "(?:k?w|cw|e?w|se|week|[suv](?=\\d\\d))";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?i)" + YEAR + "(?:[-_/. ]{0,2}" + MARK + "[-_ ]?|[-_/ ]|(?=\\d\\d))(\\d\\d?)");
    private static final Pattern WEEK_FIRST = Pattern.compile("(?i)(?:" + MARK + " ?)?(\\d\\d?)[-_/, ]{1,2}" + YEAR);
    private static final Pattern SHORT_YEAR = Pattern.compile("(?i)(\\d\\d)-?w(\\d\\d)");

    private final TableFile table;
    private final boolean stated;

    /** Each week as year × 100 + week, and its first line. */
    private final NavigableMap<Integer, Long> seen = new TreeMap<>();

    /** The day on which weeks start. */
    private DayOfWeek weekStart;

    /** What else in the table shows that day, if anything does. */
    private String shownBy = "";

    public YearWeeks(TableFile table, Optional<DayOfWeek> stated, String heading) {
        this.table = table;
        this.stated = stated.isPresent();
        weekStart = stated.orElse(Words.fold(heading).contains("mmwr") ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY);
    }

    /** Returns year × 100 + week, for any text that could be a week. */
    public static Optional<Integer> codeOf(String text) {
        for (Pattern form : List.of(YEAR_FIRST, WEEK_FIRST, SHORT_YEAR)) {
            Matcher parts = form.matcher(text);
            if (parts.matches()) {
                int year = Integer.parseInt(parts.group(form.equals(WEEK_FIRST) ? 2 : 1));
                return Optional.of((year < 100 ? 2000 + year : year) * 100
                        + Integer.parseInt(parts.group(form.equals(WEEK_FIRST) ? 1 : 2)));
            }
        }
        return Optional.empty();
    }

    /** Tells whether text is a year and a week or month in six digits, such as 202101. */
    public static boolean isPacked(String text) {
        return text.length() == 6
                && text.chars().allMatch(Character::isDigit)
                && codeOf(text)
                        .filter(code -> code % 100 >= 1 && code % 100 <= MOST_WEEKS)
                        .isPresent();
    }

    static int firstOfNextYear(int code) {
        return (code / 100 + 1) * 100 + 1;
    }

    /** Tells whether one code comes straight after another, as weeks or as months. */
    public static boolean follows(int code, int next) {
        return next == code + 1 || (next == firstOfNextYear(code) && (code % 100 == 12 || code % 100 >= 52));
    }

    /** Takes the day on which weeks start from other evidence, unless the user has stated it. */
    public void startOn(DayOfWeek day, String reason) {
        if (!stated) {
            weekStart = day;
            shownBy = reason;
        }
    }

    /** Tells whether text says by a letter that it is a week. */
    static boolean isMarked(String text) {
        return codeOf(text).isPresent() && text.chars().anyMatch(Character::isLetter);
    }

    private static long start(int year, DayOfWeek weekStart) {
        return Intervals.ofCalendar(
                        Intervals.WEEK, weekStart, LocalDate.of(year, 1, 4).toEpochDay())
                .anchor();
    }

    private static boolean exists(int code, DayOfWeek weekStart) {
        return code % 100 >= 1 && 7L * (code % 100) <= start(code / 100 + 1, weekStart) - start(code / 100, weekStart);
    }

    @Override
    public boolean fits(String text) {
        return codeOf(text).isPresent();
    }

    @Override
    public String expected() {
        return "a week, such as 2020-W09";
    }

    @Override
    public void learn(String text, long line) {
        seen.putIfAbsent(codeOf(text).orElseThrow(), line);
    }

    @Override
    public void settle(Remarks remarks) {
        DayOfWeek other = weekStart == DayOfWeek.MONDAY ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY;
        String option = other == DayOfWeek.MONDAY ? "`weeks = iso`" : "`weeks = mmwr`";
        String reason = stated || !shownBy.isEmpty()
                ? ""
                : evidenceAgainst(weekStart)
                        .filter(found -> evidenceAgainst(other).isEmpty())
                        .orElse("");
        weekStart = reason.isEmpty() ? weekStart : other;
        String since = reason + shownBy;
        seen.forEach((code, line) -> {
            if (!exists(code, weekStart)) {
                throw table.error(
                        line,
                        code / 100 + " has no week " + code % 100 + " in " + nameOf(weekStart) + "."
                                + (exists(code, other) ? " It has with " + option + "." : ""));
            }
        });
        remarks.note("each count is for a week, read as " + nameOf(weekStart)
                + (!since.isEmpty()
                        ? ", since " + since + "."
                        : stated ? "." : ". For " + nameOf(other) + ", give " + option + "."));
    }

    /** Looks for a week 53 that a system lacks, or for one of its own that the file passes over. */
    private Optional<String> evidenceAgainst(DayOfWeek tried) {
        for (int code : seen.keySet()) {
            if (code % 100 == 53 && !exists(code, tried)) {
                return Optional.of(code / 100 + " has a week 53");
            }
            if (code % 100 == 52
                    && exists(code + 1, tried)
                    && !seen.containsKey(code + 1)
                    && seen.containsKey(firstOfNextYear(code))) {
                return Optional.of(code / 100 + " has no week 53");
            }
        }
        return Optional.empty();
    }

    private static String nameOf(DayOfWeek weekStart) {
        return weekStart == DayOfWeek.MONDAY ? "ISO weeks (Monday to Sunday)" : "the CDC's weeks (Sunday to Saturday)";
    }

    @Override
    public Optional<Long> dayOf(String text) {
        return codeOf(text)
                .filter(code -> exists(code, weekStart))
                .map(code -> start(code / 100, weekStart) + 7L * (code % 100) - 1);
    }

    @Override
    public Optional<Intervals> intervals() {
        return Optional.of(new Intervals(Intervals.WEEK, start(2000, weekStart)));
    }
}
