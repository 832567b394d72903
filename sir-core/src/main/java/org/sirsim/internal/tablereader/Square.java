package org.sirsim.internal.tablereader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sirsim.InputException;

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
    private final int side;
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
        List<Integer> words = hasTop ? columnsOfWords() : List.of();
        Optional<Integer> labels = words.stream().filter(this::namesTheColumns).findFirst();
        side = labels.orElse(0);
        hasSide = labels.isPresent()
                || (hasTop && (rows.header().cell(0).isEmpty() || sideRepeatsTop()))
                || (!sample.isEmpty()
                        && !Cells.isNumber(sample.get(sample.size() - 1).cell(0)));
        List<Integer> numeric = IntStream.range(0, width)
                .filter(column -> labels.isPresent() ? !words.contains(column) : !hasSide || column > 0)
                .boxed()
                .toList();
        int totals = numeric.size() == expected ? -1 : Totals.column(rows, numeric, expected);
        hasTotals = totals >= 0;
        columns = numeric.stream().filter(column -> column != totals).toList();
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
                && !Totals.endsInColumnSums(sample, labelled ? 1 : 0)
                && rows.count(row -> true) == labels.size() + 1L;
    }

    /** Lists the columns of labels or remarks, which have words and no numbers. */
    private List<Integer> columnsOfWords() {
        List<Line> sample = rows.sample();
        return IntStream.range(0, width)
                .filter(column -> sample.stream().noneMatch(row -> Cells.isNumber(row.cell(column)))
                        && !sample.stream().allMatch(row -> Cells.isGap(row.cell(column))))
                .boxed()
                .toList();
    }

    private boolean namesTheColumns(int column) {
        return rows.sample().stream().allMatch(row -> rows.header().cells().contains(row.cell(column)));
    }

    private boolean sideRepeatsTop() {
        List<Line> sample = rows.sample();
        return sample.size() > 1
                && !Cells.isNumber(rows.header().cell(0))
                && IntStream.range(0, sample.size())
                        .allMatch(i ->
                                agree(rows.header().cell(i + 1), sample.get(i).cell(0)));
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

    public String labelOf(Line row) {
        return row.cell(side);
    }

    /** Returns a row without its label and its total. */
    public List<String> entriesOf(Line row) {
        return columns.stream().map(row::cell).toList();
    }

    private boolean isLabelledTotal(Line row) {
        return hasSide
                && Cells.saysTotal(labelOf(row))
                && top().stream().noneMatch(label -> agree(label, labelOf(row)));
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
        List<String> labels = new ArrayList<>();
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
                labels.add(labelOf(row));
            }
        });
        if (count[0] < size()) {
            throw new InputException(file.name() + ": " + notSquare(count[0] + " rows"));
        }
        if (width - size() > (hasSide ? 1 : 0) + (hasTotals ? 1 : 0)) {
            table().note(rows.header(), "the columns of words, other than the labels, are left out.");
        }
        if (hasTotals) {
            table().note(rows.sample().get(0), "one column is taken for the rows' totals, and left out.");
        }
        return labels;
    }

    private boolean isLastAndSums(Line row) {
        List<Line> sample = rows.sample();
        return sample.get(sample.size() - 1).equals(row) && Totals.endsInColumnSums(sample, hasSide ? 1 : 0);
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
