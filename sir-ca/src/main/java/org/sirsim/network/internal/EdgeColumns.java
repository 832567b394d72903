package org.sirsim.network.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sirsim.text.internal.TableFile;
import org.sirsim.text.internal.Words;

/**
 * Where an edge list keeps its names and weights.
 *
 * @param chosen the columns of the two names and of any weight, from 0
 * @param picked whether the user or the header picked them. If not, a line is simply two names and perhaps a weight
 * @param headerLine the line of the header, or of the last title line; 0 if the contacts start at once
 */
record EdgeColumns(List<Integer> chosen, boolean picked, long headerLine) {
    private static final Pattern WEIGHT = Pattern.compile("w|weights?|peso");
    private static final int LATEST_HEADER = 12;
    private static final Pattern HEADING = Pattern.compile(
            "[ijuv]|src|dst|from|to|ego|alter|first|second|(source|target|node|vertex|id|person|name|contact|individual|user)_?(id|name)?_?[12abij]?");

    static EdgeColumns find(TableFile table, List<String> wanted) {
        List<TableFile.Line> top =
                table.sample().subList(0, Math.min(LATEST_HEADER, table.sample().size()));
        if (wanted.isEmpty()) {
            return byHeadings(table, top).orElseGet(() -> plain(table).belowHeading(table, top));
        }
        if (wanted.stream().allMatch(EdgeColumns::isNumbered)) {
            return new EdgeColumns(
                            wanted.stream()
                                    .map(number -> Integer.parseInt(number) - 1)
                                    .toList(),
                            true,
                            0)
                    .belowHeading(table, top);
        }
        for (TableFile.Line line : top) {
            List<Integer> found = wanted.stream()
                    .map(name -> isNumbered(name) ? Integer.parseInt(name) - 1 : Words.indexOf(name, line.cells()))
                    .toList();
            if (!found.contains(-1)) {
                return new EdgeColumns(found, true, line.number());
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

    /** Takes the first three columns, after any that a spreadsheet left empty as a margin. */
    private static EdgeColumns plain(TableFile table) {
        int margin = table.sample().stream()
                .mapToInt(line -> line.cells().indexOf(line.filled().get(0)))
                .min()
                .orElse(0);
        return new EdgeColumns(List.of(margin, margin + 1, margin + 2), false, 0);
    }

    /** Follows a header that plainly names two columns of people and one of weights, in any order and among any others. */
    private static Optional<EdgeColumns> byHeadings(TableFile table, List<TableFile.Line> top) {
        for (TableFile.Line line : top) {
            List<Integer> names = matching(HEADING, line);
            List<Integer> weights = matching(WEIGHT, line);
            boolean recurs = table.sample().stream()
                    .anyMatch(later -> later.number() > line.number()
                            && !matching(HEADING, later).isEmpty());
            if (weights.size() == 1 && names.size() == 1 && line.filled().size() == 2 && !recurs) {
                throw table.file()
                        .error(line.number(), "the header has one column of people, but a contact needs two names.");
            }
            if (weights.size() == 1 && names.size() == 2 && !recurs) {
                return Optional.of(
                        new EdgeColumns(List.of(names.get(0), names.get(1), weights.get(0)), true, line.number()));
            }
        }
        return Optional.empty();
    }

    private static List<Integer> matching(Pattern heading, TableFile.Line line) {
        return IntStream.range(0, line.cells().size())
                .filter(i -> heading.matcher(Words.fold(line.cell(i))).matches())
                .boxed()
                .toList();
    }

    private static boolean isNumbered(String column) {
        return column.matches("[1-9]\\d{0,5}");
    }

    /** Returns a line's names and weight, or as many of them as it has. */
    List<String> pick(TableFile.Line line) {

        List<String> cells = new ArrayList<>();
        for (int column : chosen) {
            if (line.cell(column).isEmpty()) {
                break;
            }
            cells.add(line.cell(column));
        }
        return cells;
    }

    /** Tells whether a line has more cells than a contact, and nothing says which to take. */
    boolean isTooWide(TableFile.Line line) {
        return !picked && line.cells().stream().skip(chosen.get(2) + 1L).anyMatch(cell -> !cell.isEmpty());
    }

    /** Finds the last of the first lines that is a heading, not a contact. Its words must never turn up again as people. */
    private EdgeColumns belowHeading(TableFile table, List<TableFile.Line> top) {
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
        return new EdgeColumns(chosen, picked, heading);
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
