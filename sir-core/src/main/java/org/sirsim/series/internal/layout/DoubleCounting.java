package org.sirsim.series.internal.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Words;
import org.sirsim.series.internal.layout.SampledRows.Row;

/**
 * Finds the signs that a sum counts people more than once: a total among its parts, or levels such as a nation, its
 * regions and their towns. Each date is looked at alone, and a sign counts only if most dates show it.
 */
final class DoubleCounting {
    /** The signs, with the one that explains most first. */
    private enum Kind {
        LEVELS,
        TOTAL,
        TOTAL_OF_LEVELS,
        UNNAMED_TOTAL
    }

    /** A sign, with the column and the value that pick out the rows of the total. */
    private record Sign(Kind kind, String column, String value) {
        boolean isNamedInWords() {
            return value.chars().anyMatch(Character::isLetter);
        }
    }

    /** The rows of one date that have one value in a column: how many they are, and their sum. */
    private record Part(String value, long rows, double sum) {}

    /** Smaller sums match by chance. */
    private static final double SMALLEST_SUM = 9;

    /** A published total is seldom exactly the sum, since some cases have no known place. */
    private static final double NEARLY = 0.1;

    private static final double NEARLY_IF_NAMED = 0.35;
    private static final double ALMOST_EXACTLY = 0.02;
    private static final int MOST_LEVELS = 5;

    private final List<String> headings;
    private final NumberText.Mark mark;

    DoubleCounting(List<String> headings, NumberText.Mark mark) {
        this.headings = headings;
        this.mark = mark;
    }

    /** Takes the rows of each date, and returns a warning if most dates show the same sign. */
    Optional<String> among(Collection<List<Row>> dates) {
        List<List<Row>> telling = dates.stream()
                .filter(rows -> rows.stream().mapToDouble(this::sumOf).sum() >= SMALLEST_SUM)
                .toList();
        Map<Sign, Long> votes = telling.stream()
                .flatMap(rows -> signsIn(rows).stream())
                .collect(Collectors.groupingBy(sign -> sign, LinkedHashMap::new, Collectors.counting()));
        return votes.entrySet().stream()
                .filter(vote -> vote.getValue() > 2 && 3 * vote.getValue() > 2L * telling.size())
                .map(Map.Entry::getKey)
                .min(Comparator.comparing(Sign::kind).thenComparing(sign -> !sign.isNamedInWords()))
                .map(DoubleCounting::warning);
    }

    private List<Sign> signsIn(List<Row> rows) {
        List<Sign> signs = new ArrayList<>();
        double[] sums = rows.stream().mapToDouble(this::sumOf).toArray();
        for (int column = 0; column < headings.size() && rows.size() > 1; column++) {
            Map<String, DoubleSummaryStatistics> byValue = new LinkedHashMap<>();
            for (int i = 0; i < sums.length; i++) {
                byValue.computeIfAbsent(rows.get(i).label(column), value -> new DoubleSummaryStatistics())
                        .accept(sums[i]);
            }
            List<Part> parts = byValue.entrySet().stream()
                    .map(part -> new Part(
                            part.getKey(),
                            part.getValue().getCount(),
                            part.getValue().getSum()))
                    .toList();
            String heading = headings.get(column);
            if (!heading.isEmpty()) {
                topLevel(parts).ifPresent(top -> signs.add(new Sign(Kind.LEVELS, heading, top.value())));
                total(parts, heading).ifPresent(signs::add);
            }
        }
        if (hasTotal(cellsOf(rows)) || hasTotal(columnsOf(rows))) {
            signs.add(new Sign(Kind.UNNAMED_TOTAL, "", ""));
        }
        return signs;
    }

    /** Levels have the same sum from different numbers of rows. Men and women may have one sum too, but from as many rows. */
    private static Optional<Part> topLevel(List<Part> parts) {
        if (parts.size() > MOST_LEVELS) {
            return Optional.empty();
        }
        Part top = parts.stream().min(Comparator.comparingLong(Part::rows)).orElseThrow();
        List<Part> finer = parts.stream()
                .filter(part -> 2 * part.rows() >= 3 * top.rows() && isNear(part.sum(), top.sum(), NEARLY))
                .toList();
        return !finer.isEmpty() && top.sum() + sum(finer) > 0.6 * sum(parts) ? Optional.of(top) : Optional.empty();
    }

    /** A total is the sum of the others, or a half or a third of that if they hold two or three levels. */
    private static Optional<Sign> total(List<Part> parts, String heading) {
        if (parts.size() < 3) {
            return Optional.empty();
        }
        List<Part> ranked = parts.stream()
                .sorted(Comparator.comparingDouble(Part::sum).reversed())
                .toList();
        Part largest = ranked.get(0);
        double others = sum(parts) - largest.sum();
        boolean named = Cells.saysTotal(largest.value());
        // Two halves and a few of unknown sex are no total. An exact match is one, even if a single place has every
        // case.
        boolean standsOut = named || ranked.get(1).sum() < (1 - NEARLY) * largest.sum();
        if (others == largest.sum() || (standsOut && isNear(others, largest.sum(), named ? NEARLY_IF_NAMED : NEARLY))) {
            return Optional.of(new Sign(Kind.TOTAL, heading, largest.value()));
        }
        long levels = Math.round(others / largest.sum());
        return standsOut
                        && levels > 1
                        && levels < MOST_LEVELS
                        && parts.size() > 2 * levels
                        && isNear(others / (double) levels, largest.sum(), named ? NEARLY : ALMOST_EXACTLY)
                ? Optional.of(new Sign(Kind.TOTAL_OF_LEVELS, heading, largest.value()))
                : Optional.empty();
    }

    private static boolean hasTotal(List<Part> parts) {
        return total(parts, "").filter(sign -> sign.kind() == Kind.TOTAL).isPresent();
    }

    private List<Part> cellsOf(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.counts().stream())
                .map(cell -> new Part("", 1, Tally.roughly(cell, mark)))
                .toList();
    }

    /** Returns a part for each column of a sum such as men+women+all. */
    private List<Part> columnsOf(List<Row> rows) {
        return IntStream.range(0, rows.get(0).counts().size())
                .mapToObj(column -> new Part(
                        "",
                        rows.size(),
                        rows.stream()
                                .mapToDouble(row -> Tally.roughly(row.counts().get(column), mark))
                                .sum()))
                .toList();
    }

    private double sumOf(Row row) {
        return row.counts().stream()
                .mapToDouble(cell -> Tally.roughly(cell, mark))
                .sum();
    }

    private static double sum(List<Part> parts) {
        return parts.stream().mapToDouble(Part::sum).sum();
    }

    private static boolean isNear(double value, double total, double share) {
        return Math.abs(value - total) <= share * total;
    }

    private static String warning(Sign sign) {
        String only = "`where = " + Words.quote(sign.column() + "=" + sign.value()) + "`";
        String without = "`where = " + Words.quote(sign.column() + "!=" + sign.value()) + "`";
        String rows = "on most dates the count for " + sign.column() + " " + Words.quote(sign.value());
        return switch (sign.kind()) {
            case LEVELS ->
                "on most dates different values of " + Words.quote(sign.column())
                        + " add up to about the same count. If they are levels, such as a nation and its regions,"
                        + " everybody is counted once for each. Keep one level, as in " + only + ".";
            case TOTAL ->
                rows + " is about the sum of the others. If it is their total, everybody is counted twice."
                        + " Leave it out with " + without + ", or keep it alone with " + only + ".";
            case TOTAL_OF_LEVELS ->
                rows + " goes a whole number of times into the sum of the others. If it is their total, and they"
                        + " hold levels such as regions and towns, everybody is counted several times."
                        + " Keep it alone with " + only + ".";
            case UNNAMED_TOTAL ->
                "on most dates one of the cells to add up is about the sum of the others. If it is their total,"
                        + " everybody is counted twice. Read it alone, or leave it out of the sum.";
        };
    }
}
