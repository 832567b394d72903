package org.sirsim.network.internal.contacts;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Rows;
import org.sirsim.internal.tablereader.Square;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Words;

/** A square of weights, in which 0 is no contact. */
final class AdjacencyMatrix {
    private AdjacencyMatrix() {}

    private static Square squareOf(TableFile file) {
        return new Square(new Rows(Table.of(file, Square.KIND)), 0);
    }

    static Resemblance resemblanceOf(TableFile table) {
        Square square = squareOf(table);
        if (!square.isSound()) {
            return Resemblance.NONE;
        }
        List<Line> rows = square.sample();
        List<List<String>> entries = rows.stream().map(square::entriesOf).toList();
        boolean named = square.hasSide() && !square.top().isEmpty();
        if (named
                && !IntStream.range(0, rows.size())
                        .allMatch(i -> square.top().stream()
                                .anyMatch(label -> Square.agree(label, square.labelOf(rows.get(i)))))) {
            return Resemblance.NONE;
        }
        boolean hollow = IntStream.range(0, rows.size())
                .allMatch(i -> entries.get(i).get(i).matches("0([.,]0*)?([eE].*)?"));
        boolean symmetric = IntStream.range(0, rows.size())
                .allMatch(i -> IntStream.range(0, i)
                        .allMatch(
                                j -> entries.get(i).get(j).equals(entries.get(j).get(i))));
        if ((named && (square.size() > 3 || hollow || symmetric))
                || (hollow && square.size() > 2 && (symmetric || square.size() > 3))) {
            return Resemblance.CLEAR;
        }
        return (square.size() > 2 && (hollow || (symmetric && square.size() > 3)))
                ? Resemblance.POSSIBLE
                : square.size() > 5 ? Resemblance.CLEAR : Resemblance.NONE;
    }

    static void read(TableFile table, ContactList contacts) {
        Square square = squareOf(table);
        contacts.addNumbered(square.size());
        NumberText.Mark mark = table.markOf(Stream.empty());
        List<String> side = square.read((row, column, cell, line) -> {
            double weight = cell.equals("0") || cell.isEmpty()
                    ? 0
                    : table.number(cell, line, "the weight in column " + (column + 1), mark);
            if (weight != 0) {
                contacts.contact(row, column, weight, line);
            }
        });
        for (int i = 0; i < side.size() && !square.top().isEmpty(); i++) {
            if (!Square.agree(square.top().get(i), side.get(i))) {
                throw new InputException(
                        table.name() + ": row " + (i + 1) + " is " + Words.quote(side.get(i)) + ", but that column is "
                                + Words.quote(square.top().get(i)) + ". Put the rows and the columns in one order.");
            }
        }

        List<String> labels = side.isEmpty() ? square.top() : side;
        IntStream.range(0, labels.size()).forEach(person -> contacts.label(person, labels.get(person)));
    }
}
