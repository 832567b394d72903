package org.sirsim.internal.tablereader;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sirsim.InputException;

/** A square table of numbers, with or without labels along its top and its side. */
public final class Square {
    /** Takes a cell, with its row and column counted from 0. */
    public interface Taker {
        void take(int row, int column, String cell, long line);
    }

    private final TableFile table;
    private final List<String> top;
    private final boolean hasSide;
    private final int size;

    public Square(TableFile table) {
        this.table = table;
        List<Line> lines = table.sample();
        Line first = lines.get(0);
        Line last = lines.get(lines.size() - 1);
        // Labels that are numbers show by an empty corner, by a first line that is one cell short, or by one line too
        // many.
        boolean corner = lines.size() > 1 && (first.cell(0).isEmpty() || width(first) == width(lines.get(1)) - 1);
        hasSide = corner || !isNumber(last.cell(0));
        size = Math.max(0, Math.min(width(first), width(corner ? lines.get(1) : first) - (hasSide ? 1 : 0)));
        boolean hasTop = corner
                || !isNumber(first.cell(width(first) - 1))
                || (!hasSide
                        && Set.copyOf(first.cells()).size() == first.cells().size()
                        && rows() == size + 1L);
        top = hasTop ? first.cells().subList(width(first) - size, width(first)) : List.of();
    }

    /** Some programs end every line with a separator. */
    private static int width(Line line) {
        return line.cells().size() - (line.cell(line.cells().size() - 1).isEmpty() ? 1 : 0);
    }

    public static boolean isNumber(String cell) {
        return cell.matches("[-+]?[.,]?\\d[\\d.,]*([eE][-+]?\\d+)?");
    }

    private long rows() {
        long[] rows = {0};
        table.forEach(line -> rows[0]++);
        return rows[0];
    }

    public int size() {
        return size;
    }

    /** Returns the labels of the columns, if there are any. */
    public List<String> top() {
        return top;
    }

    public boolean hasSide() {
        return hasSide;
    }

    /** Returns the first lines of numbers, with their labels. */
    public List<Line> sample() {
        return table.sample().subList(top.isEmpty() ? 0 : 1, table.sample().size());
    }

    /** Tells whether it has as many rows as columns, and only numbers in its first rows. */
    public boolean isSound() {
        int skipped = hasSide ? 1 : 0;
        return size > 1
                && sample().size() <= size
                && sample().stream()
                        .allMatch(line -> width(line) == size + skipped
                                && line.cells().subList(skipped, width(line)).stream()
                                        .allMatch(Square::isNumber))
                && rows() == size + (top.isEmpty() ? 0L : 1L);
    }

    /** Hands over every cell, and returns the labels of the rows, if there are any. */
    public List<String> read(Taker taker) {
        List<String> side = new ArrayList<>();
        int[] row = {top.isEmpty() ? 0 : -1};
        int skipped = hasSide ? 1 : 0;
        table.forEach(line -> {
            if (row[0] >= size || (row[0] >= 0 && width(line) != size + skipped)) {
                throw table.error(
                        line.number(),
                        "the matrix is not square: it has " + size + " columns, but "
                                + (row[0] >= size
                                        ? "this is row " + (row[0] + 1)
                                        : "row " + (row[0] + 1) + " has " + (width(line) - skipped))
                                + ".");
            }
            for (int column = 0; row[0] >= 0 && column < size; column++) {
                taker.take(row[0], column, line.cell(column + skipped), line.number());
            }
            if (row[0]++ >= 0 && hasSide) {
                side.add(line.cell(0));
            }
        });
        if (row[0] < size) {
            throw new InputException(table.name() + ": the matrix is not square: it has " + size + " columns, but "
                    + Math.max(0, row[0]) + " rows.");
        }
        return side;
    }

    /** Tells whether two labels are the same, though R puts X or V before a number that heads a column. */
    public static boolean agree(String top, String side) {
        return top.equalsIgnoreCase(side)
                || top.replaceFirst("^[XV](?=\\d)", "").equals(side);
    }
}
