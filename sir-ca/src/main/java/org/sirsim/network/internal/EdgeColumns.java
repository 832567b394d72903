package org.sirsim.network.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.sirsim.text.internal.TableFile;
import org.sirsim.text.internal.Words;

/**
 * Where an edge list keeps its names and weights.
 *
 * @param chosen the columns that the user picked, from 0; empty if a line is simply two names and perhaps a weight
 * @param headerLine the line of the header, or of the last title line; 0 if the contacts start at once
 */
record EdgeColumns(List<Integer> chosen, long headerLine) {
    private static final int LATEST_HEADER = 12;
    private static final Pattern HEADING = Pattern.compile(
            "[ijuv]|src|dst|from|to|ego|alter|first|second|(source|target|node|vertex|id|person|name|contact|individual|user)_?(id|name)?_?[12abij]?");

    static EdgeColumns find(TableFile table, List<String> wanted) {
        List<TableFile.Line> top =
                table.sample().subList(0, Math.min(LATEST_HEADER, table.sample().size()));
        if (wanted.stream().allMatch(EdgeColumns::isNumbered)) {
            EdgeColumns columns = new EdgeColumns(
                    wanted.stream().map(number -> Integer.parseInt(number) - 1).toList(), 0);
            return new EdgeColumns(columns.chosen, columns.lastHeading(table, top));
        }
        for (TableFile.Line line : top) {
            List<Integer> found = wanted.stream()
                    .map(name -> isNumbered(name) ? Integer.parseInt(name) - 1 : Words.indexOf(name, line.cells()))
                    .toList();
            if (!found.contains(-1)) {
                return new EdgeColumns(found, line.number());
            }
        }
        TableFile.Line header = top.stream()
                .max(Comparator.comparingInt(line -> line.filled().size()))
                .orElseThrow();
        throw table.file()
                .error(
                        header.number(),
                        "the header does not have the columns " + Words.quote(String.join(",", wanted))
                                + ". Choose from "
                                + Words.either(header.filled().stream()
                                        .map(Words::quote)
                                        .toList()) + ", or count the columns from 1.");
    }

    private static boolean isNumbered(String column) {
        return column.matches("[1-9]\\d{0,5}");
    }

    /** Returns a line's names and weight, or as many of them as it has. */
    List<String> pick(TableFile.Line line) {
        if (chosen.isEmpty()) {
            return line.filled();
        }
        List<String> cells = new ArrayList<>();
        for (int column : chosen) {
            if (line.cell(column).isEmpty()) {
                break;
            }
            cells.add(line.cell(column));
        }
        return cells;
    }

    /** Finds the last of the first lines that is a heading, not a contact. Its words must never turn up again as people. */
    private long lastHeading(TableFile table, List<TableFile.Line> top) {
        long heading = 0;
        for (int i = 0; i < top.size(); i++) {
            List<String> cells = pick(top.get(i));
            List<List<String>> below = table.sample().stream()
                    .skip(i + 1L)
                    .map(this::pick)
                    .filter(later -> later.size() >= 2)
                    .toList();
            if (cells.size() >= 2 && !below.isEmpty() && isHeading(cells, below)) {
                heading = top.get(i).number();
            } else if (cells.size() >= 2 && recurs(cells, below)) {
                break;
            }
        }
        return heading;
    }

    private static boolean isHeading(List<String> cells, List<List<String>> below) {
        boolean known = cells.stream()
                        .limit(2)
                        .allMatch(cell -> HEADING.matcher(Words.fold(cell)).matches())
                && !HEADING.matcher(Words.fold(below.get(0).get(0))).matches();
        boolean wordsOverNumbers = (!isNumeric(cells.get(0))
                        && !isNumeric(cells.get(1))
                        && mostlyNumeric(below, 0)
                        && mostlyNumeric(below, 1))
                || (cells.size() > 2 && cells.get(2).matches("\\p{L}.*") && mostlyNumeric(below, 2));
        return (known || wordsOverNumbers) && !recurs(cells, below);
    }

    private static boolean recurs(List<String> cells, List<List<String>> below) {
        return below.stream().anyMatch(later -> !Collections.disjoint(cells.subList(0, 2), later.subList(0, 2)));
    }

    private static boolean mostlyNumeric(List<List<String>> lines, int column) {
        return 2
                        * lines.stream()
                                .filter(cells -> column < cells.size() && isNumeric(cells.get(column)))
                                .count()
                > lines.size();
    }

    private static boolean isNumeric(String cell) {
        return cell.matches("[-+]?[.,]?\\d[\\d.,eE+-]*");
    }
}
