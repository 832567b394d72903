package org.sirsim.series.internal.times;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Words;
import org.sirsim.series.internal.reading.Remarks;

/** Reads a column of dates. The order of day, month and year is the only one that fits them all. */
public final class Dates implements TimeFormat {
    private enum Order {
        YMD,
        DMY,
        MDY
    }

    private static final String PART = "(\\d{1,4}|\\p{L}{3,12})";
    private static final String GAP = "(?:(?:st|nd|rd|th)?[-/., ]{1,2}| de |[年月년월] ?)";
    private static final String TIME = "[日일]?(?:(?:T|,? +)\\d{1,2}[:.]\\d\\d.*)?";
    private static final Pattern SEPARATED = Pattern.compile(PART + GAP + PART + GAP + "(\\d{1,4})" + TIME);
    private static final Pattern PACKED = Pattern.compile("((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)");
    /** A two-digit year is taken from the hundred years that start here. */
    private static final int CENTURY_START = 1950;

    private final TableFile file;
    private final boolean stated;
    private final Set<Order> possible = EnumSet.allOf(Order.class);
    private final Map<String, Long> doubtful = new LinkedHashMap<>();
    private boolean numbered;

    public Dates(TableFile file, String format) {
        this.file = file;
        stated = !format.isEmpty();
        if (stated) {
            String letters = format.toUpperCase(Locale.ROOT)
                    .replace("DAY", "D")
                    .replace("MONTH", "M")
                    .replace("YEAR", "Y")
                    .replace('U', 'Y')
                    .replace('B', 'M')
                    .replaceAll("[^DMY]", "")
                    .replaceAll("(.)\\1+", "$1");
            possible.removeIf(order -> !letters.startsWith(order.name()));
            if (possible.isEmpty()) {
                throw new InputException(
                        "`date_format` is " + Words.quote(format) + ", but it must be like d/m/y, m/d/y or y-m-d.");
            }
        }
    }

    /** Tells whether text has the shape of a date, real or not. */
    public static boolean looksLikeOne(String text) {
        return partsOf(text).isPresent();
    }

    @Override
    public boolean fits(String text) {
        return looksLikeOne(text);
    }

    @Override
    public String expected() {
        return "a date, such as 2020-03-01 or 1/3/2020";
    }

    @Override
    public Optional<Long> dayOf(String text) {
        return read(text).map(LocalDate::toEpochDay);
    }

    /** Drops a time of day, so that one day has one text. */
    public static String withoutTime(String text) {
        Matcher parts = SEPARATED.matcher(text);
        return text.length() > 10 && text.length() <= 60 && parts.matches() ? text.substring(0, parts.end(3)) : text;
    }

    private static Optional<List<String>> partsOf(String text) {
        Matcher parts = (text.length() == 8 && PACKED.matcher(text).matches() ? PACKED : SEPARATED).matcher(text);
        if (text.length() > 60 || !parts.matches()) {
            return Optional.empty();
        }
        List<String> found = List.of(parts.group(1), parts.group(2), parts.group(3));
        // The last test keeps 1.234.567 a number.
        return found.stream()
                        .allMatch(part ->
                                Character.isDigit(part.charAt(0)) ? part.length() != 3 : MonthNames.numberOf(part) > 0)
                ? Optional.of(found)
                : Optional.empty();
    }

    /** Rules out the orders in which a date would be impossible. */
    @Override
    public void learn(String text, long line) {
        numbered |= Character.isDigit(text.charAt(0))
                && partsOf(text)
                        .filter(parts -> Character.isDigit(parts.get(1).charAt(0)))
                        .isPresent();
        possible.removeIf(order -> read(text, order).isEmpty());
        if (possible.isEmpty()) {
            throw file.error(
                    line,
                    Words.quote(text) + " is not a real date"
                            + (stated
                                    ? " in the order that `date_format` gives."
                                    : ", or its day and month are not in the order of those before it."));
        }
        if (possible.size() > 1 && doubtful.size() < 1000 && readings(text).size() > 1) {
            doubtful.putIfAbsent(text, line);
        }
    }

    /** Refuses a column that more than one order fits. */
    @Override
    public void settle(Remarks remarks) {
        doubtful.forEach((text, line) -> {
            if (readings(text).size() > 1) {
                throw file.error(
                        line,
                        Words.quote(text) + " could be "
                                + Words.either(readings(text).stream()
                                        .map(LocalDate::toString)
                                        .toList())
                                + ", and no other date tells which. Give `date_format`, such as d/m/y or m/d/y.");
            }
        });
        if (!stated && possible.size() == 1 && !possible.contains(Order.YMD) && numbered) {
            remarks.note("the dates are read as " + (possible.contains(Order.DMY) ? "day/month/year" : "month/day/year")
                    + ", the only order that fits them all.");
        }
    }

    /** Reads a date in the file's order, or as year-month-day. */
    private Optional<LocalDate> read(String text) {
        return readings(text).stream().findFirst().or(() -> read(text, Order.YMD));
    }

    private List<LocalDate> readings(String text) {
        return possible.stream()
                .flatMap(order -> read(text, order).stream())
                .distinct()
                .toList();
    }

    private Optional<LocalDate> read(String text, Order order) {
        List<String> parts = partsOf(text).orElse(List.of("", "", ""));
        String year = parts.get(order.name().indexOf('Y'));
        String day = parts.get(order.name().indexOf('D'));
        // A two-digit year only comes first if the user says so, or between dashes.
        boolean unusual = order == Order.YMD && year.length() == 2 && !stated && !text.matches("\\d+-\\d+-\\d+");
        if (!year.matches("\\d\\d|\\d{4}") || !day.matches("\\d\\d?") || unusual) {
            return Optional.empty();
        }
        int number = Integer.parseInt(year);
        try {
            return Optional.of(LocalDate.of(
                    year.length() == 4 ? number : CENTURY_START + Math.floorMod(number - CENTURY_START, 100),
                    MonthNames.numberOf(parts.get(order.name().indexOf('M'))),
                    Integer.parseInt(day)));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }
}
