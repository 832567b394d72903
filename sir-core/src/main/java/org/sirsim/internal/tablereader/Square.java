package org.sirsim.internal.tablereader;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;

/** A square table of numbers, with or without labels along its top and its side, and with or without totals. */
public final class Square {
    /** A table whose rows may start with their labels. */
    public static final TableKind KIND = new Labelled(line -> false);

    /** Takes a cell, with its row and column counted from 0. */
    public interface Taker {
        void take(int row, int column, String cell, long line);
    }

    private final Rows rows;
    private final TableFile file;
    private final boolean hasSide;
    private final int width;

    /** The columns of entries, which are all but the labels and any totals. */
    private final List<Integer> columns;

    private final boolean hasTotals;

    /** Takes the size that it should have, or 0 if that is not known. */
    public Square(Rows stated, int expected) {
        rows = hasNumbersOnTop(stated, expected) ? new Rows(stated.table().headedByFirstRow()) : stated;
        file = rows.table().file();
        List<Line> sample = rows.sample();
        boolean hasTop = rows.table().hasHeader();
        width = hasTop || sample.isEmpty()
                ? rows.header().width()
                : sample.get(0).width();
        hasSide = (hasTop && (rows.header().cell(0).isEmpty() || sideRepeatsTop()))
                || (!sample.isEmpty()
                        && !Cells.isNumber(sample.get(sample.size() - 1).cell(0)));
        int first = hasSide ? 1 : 0;
        int totals = width - first == expected ? -1 : columnOfTotals(first, expected);
        hasTotals = totals >= 0;
        columns = IntStream.range(first, width)
                .filter(column -> column != totals)
                .boxed()
                .toList();
    }

    /** Labels that are numbers show by an empty corner, by a first line that is one cell short, or by one line too many. */
    private static boolean hasNumbersOnTop(Rows rows, int expected) {
        List<Line> sample = rows.sample();
        if (rows.table().hasHeader()
                || sample.size() < 2
                || rows.header().width() < rows.table().header().width()) {
            return false;
        }
        Line first = sample.get(0);
        if (first.cell(0).isEmpty() || first.width() == sample.get(1).width() - 1) {
            return true;
        }
        boolean labelled = !Cells.isNumber(first.cell(0));
        List<String> labels = first.cells().subList(labelled ? 1 : 0, first.width());
        return Set.copyOf(labels).size() == labels.size()
                && (expected == 0 || expected == labels.size())
                && sample.size() <= labels.size() + 1
                && !Cells.saysTotal(sample.get(sample.size() - 1).cell(0))
                && !endsInColumnSums(sample, labelled ? 1 : 0)
                && rows.count(row -> true) == labels.size() + 1L;
    }

    private static boolean endsInColumnSums(List<Line> lines, int first) {
        Line last = lines.get(lines.size() - 1);
        return lines.size() > 2
                && IntStream.range(first, last.width())
                        .allMatch(column -> addsUp(
                                lines.stream().map(line -> line.cell(column)).toList()));
    }

    private boolean sideRepeatsTop() {
        List<Line> sample = rows.sample();
        return sample.size() > 1
                && !Cells.isNumber(rows.header().cell(0))
                && IntStream.range(0, sample.size())
                        .allMatch(i ->
                                agree(rows.header().cell(i + 1), sample.get(i).cell(0)));
    }

    /** Sums alone are not enough, since the last of three groups may well be met as often as the other two. */
    private int columnOfTotals(int first, int expected) {
        for (int column = first; column < width && rows.table().hasHeader(); column++) {
            if (Cells.saysTotal(rows.header().cell(column))) {
                return column;
            }
        }
        int others = width - first - 1;
        return others > 1
                        && (expected == others || rows.sample().size() == others)
                        && rows.sample().stream()
                                .allMatch(row -> row.width() == width
                                        && addsUp(row.cells().subList(first, width)))
                ? width - 1
                : -1;
    }

    /** Tells whether the last cell is the sum of the others. */
    private static boolean addsUp(List<String> cells) {
        double sum = cells.stream()
                .limit(cells.size() - 1L)
                .mapToDouble(Square::roughly)
                .sum();
        double total = roughly(cells.get(cells.size() - 1));
        return total == sum || Cells.isNearly(total, sum);
    }

    private static double roughly(String cell) {
        try {
            return Double.parseDouble(NumberText.plain(cell, NumberText.Mark.UNKNOWN));
        } catch (InvalidValue unclear) {
            return Double.NaN;
        }
    }

    public Table table() {
        return rows.table();
    }

    public int size() {
        return columns.size();
    }

    /** Returns the labels of the columns, if there are any. */
    public List<String> top() {
        return rows.table().hasHeader() ? entriesOf(rows.header()) : List.of();
    }

    public boolean hasSide() {
        return hasSide;
    }

    /** Returns the first rows, with their labels. */
    public List<Line> sample() {
        return rows.sample().stream().filter(row -> !isLabelledTotal(row)).toList();
    }

    /** Returns a row without its label and its total. */
    public List<String> entriesOf(Line row) {
        return columns.stream().map(row::cell).toList();
    }

    private boolean isLabelledTotal(Line row) {
        return hasSide && Cells.saysTotal(row.cell(0)) && top().stream().noneMatch(label -> agree(label, row.cell(0)));
    }

    /** Tells whether it has as many rows as columns, and only numbers in its first rows. */
    public boolean isSound() {
        List<Line> sample = sample();
        return size() > 1
                && sample.size() <= size()
                && sample.stream()
                        .allMatch(row ->
                                row.width() == width && entriesOf(row).stream().allMatch(Cells::isNumber))
                && rows.count(row -> !isLabelledTotal(row)) == size();
    }

    /** Hands over every entry, and returns the labels of the rows, if there are any. */
    public List<String> read(Taker taker) {
        List<String> side = new ArrayList<>();
        int[] count = {0};
        rows.forEach(row -> {
            if (isLabelledTotal(row) || (count[0] == size() && isLastAndSums(row))) {
                table().leaveOut(row, "the columns' totals");
                return;
            }
            if (count[0] >= size() || row.width() > width || row.cells().size() < width) {
                throw file.error(
                        row.number(),
                        notSquare(
                                count[0] >= size()
                                        ? "this is row " + (count[0] + 1)
                                        : "row " + (count[0] + 1) + " has " + (row.width() - width + size())));
            }
            for (int column = 0; column < size(); column++) {
                taker.take(count[0], column, row.cell(columns.get(column)), row.number());
            }
            count[0]++;
            if (hasSide) {
                side.add(row.cell(0));
            }
        });
        if (count[0] < size()) {
            throw new InputException(file.name() + ": " + notSquare(count[0] + " rows"));
        }
        if (hasTotals) {
            table().note(rows.sample().get(0), "one column is taken for the rows' totals, and left out.");
        }
        return side;
    }

    private boolean isLastAndSums(Line row) {
        List<Line> sample = rows.sample();
        return sample.get(sample.size() - 1).equals(row) && endsInColumnSums(sample, hasSide ? 1 : 0);
    }

    private String notSquare(String fault) {
        return "the matrix is not square: it has " + size() + " columns, but " + fault + ".";
    }

    /** Tells whether two labels are the same, though R puts X or V before a number that heads a column. */
    public static boolean agree(String top, String side) {
        return top.equalsIgnoreCase(side)
                || top.replaceFirst("^[XV](?=\\d)", "").equals(side);
    }
}
