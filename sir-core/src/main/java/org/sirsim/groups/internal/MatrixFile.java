package org.sirsim.groups.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Square;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Words;

/** A matrix in a file: a square, with or without labels, or rows of from, to and value. */
record MatrixFile(Matrix matrix, List<String> warnings) {
    private static final Pattern FROM = Pattern.compile("(from|source|origin|home|row|i|participant).*");
    private static final Pattern TO = Pattern.compile("to|to_.*|(target|dest|work|col|contact).*|j");

    /** Returns a square's labels, if it has any that are more than numbers. */
    static List<String> labelsOf(TableFile table) {
        Square square = new Square(table);
        return isInRows(table)
                ? List.of()
                : Optional.of(square.hasSide() ? square.read((row, column, cell, line) -> {}) : square.top())
                        .filter(labels -> !Labels.count(labels))
                        .orElse(List.of());
    }

    static MatrixFile read(TableFile table, List<String> names) {
        Matrix.Builder matrix = new Matrix.Builder(names.size());
        Labels labels = new Labels(names);
        Line first = table.sample().get(0);
        boolean labelled =
                !Square.isNumber(first.cell(2)) && labels.find(first.cell(1)) >= 0 && labels.find(first.cell(2)) >= 0;
        if (isInRows(table) && !labelled) {
            readRows(table, names, matrix);
        } else {
            readSquare(table, names, matrix);
        }
        return new MatrixFile(matrix.build(), List.copyOf(table.warnings()));
    }

    private static boolean isInRows(TableFile table) {
        Line first = table.sample().get(0);
        return first.filled().size() == 3
                && table.sample().stream().allMatch(line -> line.filled().size() <= 3)
                && (heads(first, FROM, TO) || heads(first, TO, FROM) || !new Square(table).isSound())
                && (!Square.isNumber(first.cell(1)) || table.sample().size() > 3);
    }

    private static boolean heads(Line line, Pattern first, Pattern second) {
        return first.matcher(Words.fold(line.cell(0))).matches()
                && second.matcher(Words.fold(line.cell(1))).matches();
    }

    private static void readSquare(TableFile table, List<String> names, Matrix.Builder matrix) {
        Square square = new Square(table);
        if (square.size() != names.size()) {
            throw table.error(
                    table.sample().get(0).number(),
                    "row 1 has " + square.size() + " columns, but there are " + names.size() + " groups.");
        }
        Labels labels = new Labels(names);
        NumberText.Mark mark = table.markOf(Stream.empty());
        List<String> side = square.hasSide() ? square.read((row, column, cell, line) -> {}) : List.of();
        // A square with labels on one side only has the same order on the other.
        int[] rows = labels.order(
                side.isEmpty() || Labels.count(side) ? square.top() : side,
                table.name() + (side.isEmpty() ? ": column" : ": row"));
        int[] columns = square.top().isEmpty() || Labels.count(square.top())
                ? rows
                : labels.order(square.top(), table.name() + ": column");
        square.read((row, column, cell, line) -> {
            if (!cell.equals("0")) {
                String subject = "the entry in row " + (row + 1) + ", column " + (column + 1);
                matrix.add(rows[row], columns[column], entry(table, cell, line, subject, mark));
            }
        });
    }

    private static void readRows(TableFile table, List<String> names, Matrix.Builder matrix) {
        Line first = table.sample().get(0);
        long header = Square.isNumber(first.cell(2)) ? -1 : first.number();
        int from = heads(first, TO, FROM) ? 1 : 0;
        Labels named = new Labels(names);
        boolean[] found = {true, false};
        table.forEach(line -> {
            for (int i = 0; i < 2 && line.number() != header; i++) {
                found[0] &= named.find(line.cell(i)) >= 0;
                found[1] |= Labels.tidy(line.cell(i)).equals("0");
            }
        });
        // Numbers that are not the groups' names are their places, from 0 if there is a 0.
        Labels labels = found[0]
                        || !Square.isNumber(
                                table.sample().get(table.sample().size() - 1).cell(0))
                ? named
                : new Labels(IntStream.range(0, names.size())
                        .mapToObj(i -> Integer.toString(found[1] ? i : i + 1))
                        .toList());
        BitSet seen = new BitSet();
        NumberText.Mark mark = table.markOf(Stream.empty());
        table.forEach(line -> {
            if (line.number() == header) {
                return;
            }
            int[] ends = {labels.find(line.cell(from)), labels.find(line.cell(1 - from))};
            for (int i = 0; i < 2; i++) {
                if (labels.find(line.cell(i)) < 0) {
                    throw table.error(
                            line.number(),
                            "column " + (i + 1) + " has " + Words.quote(line.cell(i)) + ", but there is no such group."
                                    + Words.suggest(line.cell(i), names));
                }
            }
            String subject = "the entry from " + line.cell(from) + " to " + line.cell(1 - from);
            if (seen.get(ends[0] * names.size() + ends[1])) {
                throw table.error(line.number(), subject + " is given twice.");
            }
            seen.set(ends[0] * names.size() + ends[1]);
            matrix.add(ends[0], ends[1], entry(table, line.cell(2), line.number(), subject, mark));
        });
        if (seen.isEmpty()) {
            throw table.error(header, "there are no entries below the header.");
        }
    }

    /** Reads a cell that cannot be negative. */
    static double entry(TableFile table, String cell, long line, String subject, NumberText.Mark mark) {
        double value = table.number(cell, line, subject, mark);
        if (value < 0) {
            throw table.error(line, subject + " is " + cell + ", but it must be 0 or more.");
        }
        return value;
    }
}
