package org.sirsim.groups.internal;

import java.util.List;
import java.util.stream.Stream;
import org.sirsim.internal.tablereader.Rows;
import org.sirsim.internal.tablereader.Square;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.NumberText;

/** A matrix in a file: a square, with or without labels, or {@linkplain MatrixRows rows} of from, to and value. */
record MatrixFile(Matrix matrix, List<String> warnings) {
    /** Returns the labels of a matrix for so many groups, if it has any that are more than numbers. */
    static List<String> labelsOf(GroupFile source, int groups) {
        Rows rows = source.rowsOf(source.open(), MatrixRows::isHeader);
        Square square = new Square(rows, groups);
        List<String> side;
        if (MatrixRows.fits(rows, square)) {
            side = new MatrixRows(rows).labels();
        } else if (square.hasSide()) {
            side = square.read((row, column, cell, line) -> {});
        } else {
            side = square.top();
        }
        return Labels.count(side) ? List.of() : side;
    }

    static MatrixFile read(GroupFile source, List<String> names) {
        Rows rows = source.rowsOf(source.open(), MatrixRows::isHeader);
        Square square = new Square(rows, names.size());
        Labels labels = new Labels(names);
        boolean labelled = square.size() == names.size()
                && !square.top().isEmpty()
                && !Labels.count(square.top())
                && square.top().stream().allMatch(label -> labels.find(label) >= 0);
        Matrix matrix = !labelled && MatrixRows.fits(rows, square)
                ? new MatrixRows(rows).read(names)
                : readSquare(square, names);
        return new MatrixFile(matrix, List.copyOf(rows.table().file().warnings()));
    }

    private static Matrix readSquare(Square square, List<String> names) {
        TableFile file = square.table().file();
        if (square.size() != names.size()) {
            throw file.error(
                    Math.max(1, square.table().header().number()),
                    "row 1 has " + square.size() + " columns, but there are " + names.size() + " groups.");
        }
        Labels labels = new Labels(names);
        NumberText.Mark mark = file.markOf(Stream.empty());
        List<String> side = square.hasSide() ? square.read((row, column, cell, line) -> {}) : List.of();
        // A square with labels on one side only has the same order on the other.
        int[] rows = labels.order(
                side.isEmpty() || Labels.count(side) ? square.top() : side,
                file.name() + (side.isEmpty() ? ": column" : ": row"));
        int[] columns = square.top().isEmpty() || Labels.count(square.top())
                ? rows
                : labels.order(square.top(), file.name() + ": column");
        Matrix.Builder matrix = new Matrix.Builder(names.size());
        square.read((row, column, cell, line) -> {
            if (!cell.equals("0")) {
                String subject = "the entry in row " + (row + 1) + ", column " + (column + 1);
                matrix.add(rows[row], columns[column], GroupFile.entry(file, cell, line, subject, mark));
            }
        });
        return matrix.build();
    }
}
