package org.sirsim.network.internal.contacts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.text.Words;
import org.sirsim.network.Network;

/** Tells a column of times from people and weights, in a log of meetings. */
final class TimeColumns {
    private static final int MOST_LINES = 100_000;
    private static final Pattern NAME = Pattern.compile("t|.*(timestamp|date).*|day|year|onset|step");

    /** Seconds since 1970, from 1973 on. No weight is so large. */
    private static final Pattern CLOCK = Pattern.compile("\\d{9,13}(\\.\\d+)?");

    private TimeColumns() {}

    static boolean isTime(String heading, List<Line> lines, int column) {
        return NAME.matcher(Words.fold(heading)).matches()
                || (!lines.isEmpty()
                        && lines.stream()
                                .allMatch(
                                        line -> CLOCK.matcher(line.cell(column)).matches()))
                || (Words.fold(heading).equals("time") && lines.size() > 3 && isRising(lines, column));
    }

    private static boolean isRising(List<Line> lines, int column) {
        return lines.stream().allMatch(line -> line.cell(column).matches("\\d{1,15}(\\.\\d+)?"))
                && IntStream.range(1, lines.size())
                        .allMatch(i -> Double.parseDouble(lines.get(i).cell(column))
                                >= Double.parseDouble(lines.get(i - 1).cell(column)));
    }

    /** Leaves a column of times out of the plain three, whether it is the first or the last. */
    static EdgeColumns without(EdgeColumns plain, Table table, ContactList contacts) {
        List<Line> lines = table.sample();
        List<Integer> three = plain.chosen();
        if (lines.isEmpty()
                || lines.stream().anyMatch(line -> line.cell(three.get(2)).isEmpty())) {
            return plain;
        }
        Resemblance first = isRising(lines, three.get(0))
                ? resemblanceToALog(plain, table)
                : lines.stream().allMatch(line -> line.cell(three.get(0)).matches("\\d{4}-\\d\\d-\\d\\d.*"))
                        ? Resemblance.CLEAR
                        : Resemblance.NONE;
        int base = table.file().margin() + 1;
        String later = (three.get(1) + base) + "," + (three.get(2) + base);
        if (first == Resemblance.POSSIBLE) {
            throw new InputException(
                    table.file().name()
                            + " could have a time and two people on each line, or two people and a weight. Give `columns = "
                            + later + "` or `columns = " + (three.get(0) + base) + "," + later + "`.",
                    Network.COLUMNS.name());
        }
        if (first == Resemblance.CLEAR) {
            contacts.say("the first column is read as times, and the people are in columns "
                    + later.replace(",", " and ") + ". To choose, give `columns`.");
            return new EdgeColumns(three.subList(1, 3), true, plain.hasHeader());
        }
        if (isTime("", lines, three.get(2))) {
            contacts.say("the third column is read as times, not as weights. To choose, give `columns`.");
            return new EdgeColumns(three.subList(0, 2), true, plain.hasHeader());
        }
        return plain;
    }

    /** The two columns of people have most of their values in common, which times and weights do not have with them. */
    private static Resemblance resemblanceToALog(EdgeColumns plain, Table table) {
        List<Set<String>> values = List.of(new HashSet<>(), new HashSet<>(), new HashSet<>());
        int[] lines = {0};
        int[] same = {0};
        table.file().takeWhile(line -> {
            List<String> cells = plain.pick(line);
            if (table.isBelowTheHead(line) && cells.size() == 3) {
                IntStream.range(0, 3).forEach(column -> values.get(column).add(Spelling.plain(cells.get(column))));
                same[0] += cells.get(1).equals(cells.get(2)) ? 1 : 0;
                lines[0]++;
            }
            return lines[0] < MOST_LINES;
        });
        double lastTwo = overlap(values.get(1), values.get(2));
        double firstTwo = overlap(values.get(0), values.get(1));
        if (lines[0] < 4 || values.get(0).size() < 2 || same[0] > lines[0] / 100) {
            return Resemblance.NONE;
        }
        if ((lastTwo >= 0.2 && lastTwo > 3 * firstTwo) || values.get(2).stream().noneMatch(Cells::isNumber)) {
            return firstTwo < 0.2 ? Resemblance.CLEAR : lastTwo < 0.2 ? Resemblance.NONE : Resemblance.POSSIBLE;
        }
        return lastTwo >= 0.5 && (lastTwo > 1.5 * firstTwo || values.get(2).size() >= 10) && same[0] == 0
                ? Resemblance.POSSIBLE
                : Resemblance.NONE;
    }

    private static double overlap(Set<String> a, Set<String> b) {
        long both = a.stream().filter(b::contains).count();
        return (double) both / (double) (a.size() + b.size() - both);
    }
}
