package org.sirsim.network.internal.contacts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.text.Words;

/**
 * Where an edge list keeps its names and weights.
 *
 * @param chosen the columns of the two names and of any weight, from 0
 * @param picked whether the user or the header picked them. If not, a line is simply two names and perhaps a weight
 * @param hasHeader whether the table has one
 */
record EdgeColumns(List<Integer> chosen, boolean picked, boolean hasHeader) {
    static EdgeColumns find(Table table, List<String> wanted, ContactList contacts) {
        if (wanted.isEmpty()) {
            return byHeadings(table, contacts)
                    .orElseGet(() -> TimeColumns.without(plain(table, contacts), table, contacts));
        }
        Line header = table.header();
        List<Integer> found = wanted.stream()
                .map(name -> EdgeHeadings.isNumbered(name)
                        ? Integer.parseInt(name) - 1 - table.file().margin()
                        : Words.indexOf(name, header.cells()))
                .toList();
        if (found.stream().anyMatch(column -> column < 0)) {
            throw table.file()
                    .error(
                            Math.max(1, header.number()),
                            "the header does not have the columns " + Words.quote(String.join(",", wanted))
                                    + ". Choose from "
                                    + Words.either(header.filled().stream()
                                            .map(Words::quote)
                                            .toList())
                                    + ", or count the columns from 1.");
        }
        return new EdgeColumns(found, true, table.hasHeader());
    }

    /** Takes the first three columns, after any that only numbers the rows. */
    private static EdgeColumns plain(Table table, ContactList contacts) {
        if (numbersItsRows(table)) {
            contacts.say("the first column only numbers the rows, and is left out.");
            return new EdgeColumns(List.of(1, 2, 3), false, true);
        }
        return new EdgeColumns(List.of(0, 1, 2), false, table.hasHeader());
    }

    /** pandas and R write the numbers of the rows under an empty heading. */
    private static boolean numbersItsRows(Table table) {
        List<Line> rows = table.sample();
        return table.header().cells().size() > 2
                && table.header().cell(0).isEmpty()
                && rows.stream().allMatch(row -> row.cell(0).matches("\\d+"));
    }

    /** Follows a header that plainly names two columns of people and perhaps one of weights, in any order and among any others. */
    private static Optional<EdgeColumns> byHeadings(Table table, ContactList contacts) {
        Line header = table.header();
        List<Integer> names = EdgeHeadings.namesIn(header);
        List<Integer> weights = EdgeHeadings.weightsIn(header);
        if (EdgeHeadings.lacksAName(header)) {
            throw table.file()
                    .error(header.number(), "the header has one column of people, but a contact needs two names.");
        }
        if (names.size() != 2 || weights.size() > 1) {
            return Optional.empty();
        }
        if (weights.size() == 1) {
            return Optional.of(new EdgeColumns(List.of(names.get(0), names.get(1), weights.get(0)), true, true));
        }
        List<Integer> others = IntStream.range(0, header.cells().size())
                .filter(column ->
                        !names.contains(column) && !header.cell(column).isEmpty())
                .boxed()
                .toList();
        if (others.isEmpty()) {
            return header.cell(0).isEmpty() ? Optional.of(new EdgeColumns(names, true, true)) : Optional.empty();
        }
        int third = others.get(0);
        List<Line> rows = table.sample();
        boolean weighs = others.size() == 1
                && third > names.get(1)
                && !TimeColumns.isTime(header.cell(third), rows, third)
                && rows.stream().anyMatch(row -> Cells.isNumber(row.cell(third)));
        contacts.say("the people are in " + header.cell(names.get(0)) + " and " + header.cell(names.get(1))
                + (weighs ? ", and " + header.cell(third) + " is their weight" : ", with no weight")
                + ". To choose, give `columns`.");
        return Optional.of(new EdgeColumns(weighs ? List.of(names.get(0), names.get(1), third) : names, true, true));
    }

    /** Returns a line's names and weight, or as many of them as it has. Below a header, a name may be empty. */
    List<String> pick(Line line) {
        List<String> cells = new ArrayList<>(3);
        for (int column : chosen) {
            boolean blank = cells.size() < 2
                    && hasHeader
                    && column < line.cells().size()
                    && !line.cell(chosen.get(1 - cells.size())).isEmpty();
            if (line.cell(column).isEmpty() && !blank) {
                break;
            }
            cells.add(line.cell(column));
        }
        return cells;
    }

    /** Tells whether a line has more cells than a contact, and nothing says which to take. */
    boolean isTooWide(Line line) {
        return !picked && line.cells().stream().skip(chosen.get(2) + 1L).anyMatch(cell -> !cell.isEmpty());
    }
}
