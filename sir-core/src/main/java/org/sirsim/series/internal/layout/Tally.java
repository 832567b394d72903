package org.sirsim.series.internal.layout;

import org.jspecify.annotations.Nullable;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.NumberText;

/** The cells that belong to one time, added up. What 1,250 means is only known once the whole column has been seen. */
public final class Tally {
    /** A cell as the file writes it. */
    record Cell(String text, long line) {}

    public final String time;
    public final long line;
    public int rows;
    public int known;
    public int unknown;

    /** Its place among the file's times, in the order in which they first come. */
    final int index;

    private double sum;

    /** The first cell that is no number, which is a fault only if this time is kept. */
    private @Nullable Cell faulty;

    /** The first doubtful cell with a point and the first with a comma, and the sum of the digits of each kind. */
    private final @Nullable Cell[] doubtful = new Cell[2];

    private final double[] digits = new double[2];

    Tally(int index, String time, long line) {
        this.index = index;
        this.time = time;
        this.line = line;
    }

    public void add(String text, long number) {
        if (Cells.isGap(text)) {
            unknown++;
            return;
        }
        known++;
        if (NumberText.isAmbiguous(text)) {
            int kind = text.contains(".") ? 0 : 1;
            doubtful[kind] = doubtful[kind] == null ? new Cell(text, number) : doubtful[kind];
            digits[kind] += digitsOf(text);
            return;
        }
        double value = NumberText.valueOrNaN(text, NumberText.Mark.UNKNOWN);
        faulty = faulty == null && !Double.isFinite(value) ? new Cell(text, number) : faulty;
        sum += value;
    }

    /** Returns a cell's number for a check that refuses nothing: a doubtful mark sets thousands apart, and a gap is 0. */
    static double roughly(String text, NumberText.Mark mark) {
        if (Cells.isGap(text)) {
            return 0;
        }
        boolean ambiguous = NumberText.isAmbiguous(text);
        double value = ambiguous && mark == NumberText.Mark.UNKNOWN
                ? digitsOf(text)
                : NumberText.valueOrNaN(text, ambiguous ? mark : NumberText.Mark.UNKNOWN);
        return Double.isFinite(value) ? value : 0;
    }

    private static double digitsOf(String text) {
        return Double.parseDouble(text.replace(",", "").replace(".", ""));
    }

    /** Returns the sum, or NaN if no cell is known. */
    public double value(TableFile table, String name, NumberText.Mark mark) {
        if (faulty != null) {
            table.number(faulty.text(), faulty.line(), name, mark);
        }
        double total = sum;
        for (int kind = 0; kind < doubtful.length; kind++) {
            Cell first = doubtful[kind];
            if (first != null) {
                total += table.number(first.text(), first.line(), name, mark) == digitsOf(first.text())
                        ? digits[kind]
                        : digits[kind] / 1000;
            }
        }
        if (!Double.isFinite(total)) {
            throw table.error(line, name + " adds up to more than a number can hold.");
        }
        return known == 0 ? Double.NaN : total;
    }
}
