package org.sirsim.network.internal.contacts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Words;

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
            "[ijuv]|src|dst|from|to|ego|alter|first|second|(source|target|infector|infectee|node|vertex|id|person|name|contact|individual|user)_?(id|name)?_?[12abij]?");

    static EdgeColumns find(TableFile table, List<String> wanted, ContactList contacts) {
        List<Line> top =
                table.sample().subList(0, Math.min(LATEST_HEADER, table.sample().size()));
        if (wanted.isEmpty()) {
            return byHeadings(table, top, contacts)
                    .orElseGet(() ->
                            TimeColumns.without(plain(table, contacts).belowHeading(table, top), table, contacts));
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
        for (Line line : top) {
            List<Integer> found = wanted.stream()
                    .map(name ->
                            isNumbered(name) ? Integer.parseInt(name) - 1 : Words.indexOf(name, aligned(line, table)))
                    .toList();
            if (!found.contains(-1)) {
                return new EdgeColumns(found, true, line.number());
            }
        }
        Line header = top.stream()
                .max(Comparator.comparingInt(line -> line.filled().size()))
                .orElseThrow();
        throw table.error(
                header.number(),
                "the header does not have the columns " + Words.quote(String.join(",", wanted))
                        + ". Choose from "
                        + Words.either(
                                header.filled().stream().map(Words::quote).toList())
                        + ", or count the columns from 1.");
    }

    /** Takes the first three columns, after any that a spreadsheet left empty as a margin, or that only number the rows. */
    private static EdgeColumns plain(TableFile table, ContactList contacts) {
        Line first = table.sample().get(0);
        if (numbersItsRows(table)) {
            contacts.say("the first column only numbers the rows, and is left out.");
            return new EdgeColumns(List.of(1, 2, 3), false, first.number());
        }
        int margin = table.sample().stream()
                .mapToInt(line -> line.cells().indexOf(line.filled().get(0)))
                .min()
                .orElse(0);
        return new EdgeColumns(List.of(margin, margin + 1, margin + 2), false, 0);
    }

    /** pandas and R write the numbers of the rows under an empty heading, or under none. */
    private static boolean numbersItsRows(TableFile table) {
        List<Line> lines = table.sample();
        List<String> header = aligned(lines.get(0), table);
        return header.size() > 2
                && header.get(0).isEmpty()
                && lines.size() > 1
                && lines.stream()
                                .skip(1)
                                .filter(line -> line.cell(0).matches("\\d+")
                                        && line.cells().size() == header.size())
                                .map(line -> line.cell(0))
                                .distinct()
                                .count()
                        == lines.size() - 1;
    }

    /** Returns a header's cells, after an empty one if every line below has one more and R has numbered those. */
    private static List<String> aligned(Line header, TableFile table) {
        List<Line> below = table.sample().stream()
                .filter(line -> line.number() > header.number())
                .toList();
        boolean shifted = !below.isEmpty()
                && header.cells().stream().noneMatch(Spelling::isNumber)
                && IntStream.range(0, below.size())
                        .allMatch(i ->
                                below.get(i).cells().size() == header.cells().size() + 1
                                        && below.get(i).cell(0).equals(Integer.toString(i + 1)));
        return shifted ? Stream.concat(Stream.of(""), header.cells().stream()).toList() : header.cells();
    }

    /** Follows a header that plainly names two columns of people and perhaps one of weights, in any order and among any others. */
    private static Optional<EdgeColumns> byHeadings(TableFile table, List<Line> top, ContactList contacts) {
        for (Line written : top) {
            Line line = new Line(written.number(), aligned(written, table));
            List<Integer> names = namesIn(line);
            List<Integer> weights = matching(WEIGHT, line);
            List<Line> below = table.sample().stream()
                    .filter(later -> later.number() > line.number())
                    .toList();
            if (below.stream()
                    .anyMatch(later -> names.stream()
                            .anyMatch(column -> names.stream()
                                    .anyMatch(other -> later.cell(column).equalsIgnoreCase(line.cell(other)))))) {
                continue;
            }
            if (names.size() == 1
                    && (weights.size() == 1
                            ? line.filled().size() == 2
                            : line.cells().equals(List.of("", line.cell(1))))) {
                throw table.error(line.number(), "the header has one column of people, but a contact needs two names.");
            }
            if (weights.size() == 1 && names.size() == 2) {
                return Optional.of(
                        new EdgeColumns(List.of(names.get(0), names.get(1), weights.get(0)), true, line.number()));
            }
            if (names.size() == 2
                    && (line.cell(0).isEmpty() || below.isEmpty())
                    && line.filled().size() == 2
                    && below.stream()
                            .allMatch(later ->
                                    later.cells().size() <= line.cells().size())
                    && line.cell(names.get(0)).length() > 1) {
                return Optional.of(new EdgeColumns(names, true, line.number()));
            }
            List<Integer> others = IntStream.range(0, line.cells().size())
                    .filter(column ->
                            !names.contains(column) && !line.cell(column).isEmpty())
                    .boxed()
                    .toList();
            if (weights.isEmpty()
                    && names.size() == 2
                    && !others.isEmpty()
                    && others.stream().noneMatch(column -> Spelling.isNumber(line.cell(column)))) {
                int third = others.get(0);
                boolean weighs = others.size() == 1
                        && third > names.get(1)
                        && !TimeColumns.isTime(line.cell(third), below, third)
                        && below.stream().anyMatch(later -> Spelling.isNumber(later.cell(third)));
                contacts.say("the people are in " + line.cell(names.get(0)) + " and " + line.cell(names.get(1))
                        + (weighs ? ", and " + line.cell(third) + " is their weight" : ", with no weight")
                        + ". To choose, give `columns`.");
                return Optional.of(new EdgeColumns(
                        weighs ? List.of(names.get(0), names.get(1), third) : names, true, line.number()));
            }
        }
        return Optional.empty();
    }

    /** Gephi's tables have an Id of the edge besides its Source and Target. */
    private static List<Integer> namesIn(Line header) {
        List<Integer> names = matching(HEADING, header);
        return names.size() > 2
                ? names.stream()
                        .filter(column -> !Words.fold(header.cell(column)).matches("id|name"))
                        .toList()
                : names;
    }

    private static List<Integer> matching(Pattern heading, Line line) {
        return IntStream.range(0, line.cells().size())
                .filter(i -> heading.matcher(Words.fold(line.cell(i))).matches())
                .boxed()
                .toList();
    }

    private static boolean isNumbered(String column) {
        return column.matches("[1-9]\\d{0,5}");
    }

    /** Returns a line's names and weight, or as many of them as it has. Below a header, a name may be empty. */
    List<String> pick(Line line) {
        List<String> cells = new ArrayList<>(3);
        for (int column : chosen) {
            boolean blank = cells.size() < 2
                    && headerLine > 0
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

    /** Finds the last of the first lines that is a heading, not a contact. Its words must never turn up again as people. */
    private EdgeColumns belowHeading(TableFile table, List<Line> top) {
        long heading = headerLine;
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
        boolean wordsOverNumbers = (!Spelling.isNumber(cells.get(0))
                        && !Spelling.isNumber(cells.get(1))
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
                                .filter(cells -> column < cells.size() && Spelling.isNumber(cells.get(column)))
                                .count()
                > lines.size();
    }
}
