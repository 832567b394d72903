package org.sirsim.series;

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

/** Weeks of a year, such as 2020-W01. Week 1 is the first with four days in the year, from Monday (ISO) or Sunday (MMWR). */
final class YearWeeks implements TimeFormat {
    private static final String YEAR = "((?:18|19|20|21)\\d\\d)";
    private static final String MARK = "(?:k?w|cw|e?w|se|week)";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?i)" + YEAR + "(?:[-_/. ]{0,2}" + MARK + "[-_ ]?|[-_/ ]|(?=\\d\\d))(\\d\\d?)");
    private static final Pattern WEEK_FIRST = Pattern.compile("(?i)(?:" + MARK + " ?)?(\\d\\d?)[-_/, ]{1,2}" + YEAR);
    private static final Pattern SHORT_YEAR = Pattern.compile("(?i)(\\d\\d)-?w(\\d\\d)");

    private final TableFile table;
    private final boolean stated;

    /** Each week as year × 100 + week, and its first line. */
    private final NavigableMap<Integer, Long> seen = new TreeMap<>();

    private CaseFile.Weeks system;

    YearWeeks(TableFile table, Optional<CaseFile.Weeks> stated, String heading) {
        this.table = table;
        this.stated = stated.isPresent();
        system = stated.orElse(Words.fold(heading).contains("mmwr") ? CaseFile.Weeks.MMWR : CaseFile.Weeks.ISO);
    }

    /** Returns year × 100 + week, for any text that could be a week. */
    static Optional<Integer> codeOf(String text) {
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

    /** Tells whether text says by a letter that it is a week. */
    static boolean isMarked(String text) {
        return codeOf(text).isPresent() && text.chars().anyMatch(Character::isLetter);
    }

    static DayOfWeek firstDay(CaseFile.Weeks system) {
        return system == CaseFile.Weeks.ISO ? DayOfWeek.MONDAY : DayOfWeek.SUNDAY;
    }

    private static long start(int year, CaseFile.Weeks system) {
        return Intervals.ofCalendar(
                        Intervals.WEEK,
                        firstDay(system),
                        LocalDate.of(year, 1, 4).toEpochDay())
                .anchor();
    }

    private static boolean exists(int code, CaseFile.Weeks system) {
        return code % 100 >= 1 && 7L * (code % 100) <= start(code / 100 + 1, system) - start(code / 100, system);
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
        CaseFile.Weeks other = system == CaseFile.Weeks.ISO ? CaseFile.Weeks.MMWR : CaseFile.Weeks.ISO;
        String reason = stated
                ? ""
                : evidenceAgainst(system)
                        .filter(found -> evidenceAgainst(other).isEmpty())
                        .orElse("");
        system = reason.isEmpty() ? system : other;
        seen.forEach((code, line) -> {
            if (!exists(code, system)) {
                throw table.error(
                        line,
                        code / 100 + " has no week " + code % 100 + " in " + nameOf(system) + "."
                                + (exists(code, other) ? " It has with `weeks = " + Words.of(other) + "`." : ""));
            }
        });
        remarks.note("each count is for a week, read as " + nameOf(system)
                + (!reason.isEmpty()
                        ? ", since " + reason + "."
                        : stated ? "." : ". For " + nameOf(other) + ", give `weeks = " + Words.of(other) + "`."));
    }

    /** Looks for a week 53 that a system lacks, or for one of its own that the file passes over. */
    private Optional<String> evidenceAgainst(CaseFile.Weeks tried) {
        for (int code : seen.keySet()) {
            if (code % 100 == 53 && !exists(code, tried)) {
                return Optional.of(code / 100 + " has a week 53");
            }
            if (code % 100 == 52
                    && exists(code + 1, tried)
                    && !seen.containsKey(code + 1)
                    && seen.containsKey(code + 49)) {
                return Optional.of(code / 100 + " has no week 53");
            }
        }
        return Optional.empty();
    }

    private static String nameOf(CaseFile.Weeks system) {
        return system == CaseFile.Weeks.ISO ? "ISO weeks (Monday to Sunday)" : "the CDC's weeks (Sunday to Saturday)";
    }

    @Override
    public Optional<Long> dayOf(String text) {
        return codeOf(text)
                .filter(code -> exists(code, system))
                .map(code -> start(code / 100, system) + 7L * (code % 100) - 1);
    }

    @Override
    public Optional<Intervals> intervals() {
        return Optional.of(new Intervals(Intervals.WEEK, start(2000, system)));
    }
}
