package org.sirsim.groups.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Rows;
import org.sirsim.internal.tablereader.Square;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Words;

/** A matrix with a row of from, to and value for each entry. Absent pairs are 0. */
final class MatrixRows {
    private static final Pattern FROM = Pattern.compile("(from|source|ori|home|row|participant).*|i(?!so).*");
    private static final Pattern TO = Pattern.compile("to|to_.*|(target|dest|work|col|contact).*|j");

    private final Rows rows;
    private final TableFile file;
    private final int from;
    private final int to;
    private final int value;

    MatrixRows(Rows rows) {
        this.rows = rows;
        file = rows.table().file();
        List<Integer> columns = columnsOf(rows);
        from = columns.get(0);
        to = columns.get(1);
        value = columns.get(2);
    }

    static boolean isHeader(Line line) {
        return line.width() == 3
                && line.filled().stream().allMatch(cell -> Character.isLetter(cell.charAt(0)))
                && endsNamedIn(line).isPresent();
    }

    /** Finds the columns of from and to by their headings. A heading after them, such as contacts, is the value's. */
    private static Optional<List<Integer>> endsNamedIn(Line header) {
        List<String> headings = header.cells().stream().map(Words::fold).toList();
        for (int first = 0; first + 1 < headings.size(); first++) {
            for (List<Integer> ends : List.of(List.of(first, first + 1), List.of(first + 1, first))) {
                if (FROM.matcher(headings.get(ends.get(0))).matches()
                        && TO.matcher(headings.get(ends.get(1))).matches()) {
                    return Optional.of(ends);
                }
            }
        }
        return Optional.empty();
    }

    /** Tells whether a table has this form, and is not the square that it might also be read as. */
    static boolean fits(Rows rows, Square square) {
        List<Line> sample = rows.sample();
        int width = rows.table().hasHeader()
                ? rows.header().width()
                : sample.stream().mapToInt(Line::width).max().orElse(0);
        if (width > 3) {
            // A square has words in its first column at most.
            return rows.table().hasHeader()
                    && !sample.isEmpty()
                    && (sample.stream().allMatch(row -> isWord(row.cell(width - 2)))
                            || (!square.isSound() && endsNamedIn(rows.header()).isPresent()));
        }
        return width == 3
                && (isHeader(rows.header())
                        || (!square.isSound()
                                && !rows.header().cell(0).isEmpty()
                                && (sample.size() > 3
                                        || sample.stream().noneMatch(row -> Cells.isNumber(row.cell(1))))));
    }

    private static boolean isWord(String cell) {
        return !Cells.isNumber(cell) && !Cells.isGap(cell);
    }

    /** With no headings to tell by, they are the last three columns. Any before them name the matrix, or number its rows. */
    private static List<Integer> columnsOf(Rows rows) {
        Line header = rows.header();
        int width = Math.max(3, header.width());
        List<Integer> ends = endsNamedIn(header).orElse(List.of(width - 3, width - 2));
        List<Integer> others = IntStream.range(0, width)
                .filter(column -> !ends.contains(column))
                .boxed()
                .toList();
        List<Integer> later = others.stream()
                .filter(column -> column > ends.get(0)
                        && rows.sample().stream().anyMatch(row -> Cells.isNumber(row.cell(column))))
                .toList();
        if (later.size() > 1 || (later.isEmpty() && others.size() > 1)) {
            throw rows.table()
                    .file()
                    .error(
                            header.number(),
                            "it is not clear which column has the entries. Keep one column of numbers after "
                                    + header.cell(ends.get(0)) + " and " + header.cell(ends.get(1)) + ".");
        }
        return List.of(ends.get(0), ends.get(1), later.isEmpty() ? others.get(0) : later.get(0));
    }

    private void forEachEntry(Consumer<Line> action) {
        rows.forEach(row -> {
            if (Cells.saysTotal(row.filled().get(0))
                    && (row.cell(from).isEmpty() || row.cell(to).isEmpty())) {
                rows.table().leaveOut(row, "a total");
            } else {
                action.accept(row);
            }
        });
    }

    /** Returns the groups that it names: numbers in their order, and words as they first turn up. */
    List<String> labels() {
        Set<String> labels = new LinkedHashSet<>();
        forEachEntry(row -> {
            if (labels.size() <= CheckedGroups.MOST) {
                labels.add(Labels.tidy(row.cell(from)));
                labels.add(Labels.tidy(row.cell(to)));
            }
        });
        return labels.stream().allMatch(label -> label.matches("\\d{1,9}"))
                ? labels.stream()
                        .sorted(Comparator.comparingInt(Integer::parseInt))
                        .toList()
                : List.copyOf(labels);
    }

    Matrix read(List<String> names) {
        Labels groups = groupsAmong(names);
        Matrix.Builder matrix = new Matrix.Builder(names.size());
        BitSet seen = new BitSet();
        NumberText.Mark mark = file.markOf(Stream.empty());
        forEachEntry(row -> {
            int start = groupIn(row, from, groups, names);
            int end = groupIn(row, to, groups, names);
            String subject = "the entry from " + row.cell(from) + " to " + row.cell(to);
            if (seen.get(start * names.size() + end)) {
                throw file.error(row.number(), subject + " is given twice." + adviceOnSeveral(row));
            }
            seen.set(start * names.size() + end);
            matrix.add(start, end, GroupFile.entry(file, row.cell(value), row.number(), subject, mark));
        });
        if (seen.isEmpty()) {
            throw file.error(Math.max(1, rows.header().number()), "there are no entries below the header.");
        }
        return matrix.build();
    }

    /** Numbers that are not the groups' names are their places, from 0 if there is a 0. */
    private Labels groupsAmong(List<String> names) {
        Labels named = new Labels(names);
        List<String> labels = labels();
        if (labels.stream().allMatch(label -> named.findByName(label) >= 0)
                || !labels.stream().allMatch(Cells::isNumber)
                || (!Labels.count(labels) && labels.stream().allMatch(label -> named.find(label) >= 0))) {
            return named;
        }
        int first = labels.contains("0") ? 0 : 1;
        return new Labels(IntStream.range(first, first + names.size())
                .mapToObj(Integer::toString)
                .toList());
    }

    private int groupIn(Line row, int column, Labels groups, List<String> names) {
        int group = groups.find(row.cell(column));
        if (group < 0) {
            throw file.error(
                    row.number(),
                    "column " + (column + 1) + " has " + Words.quote(row.cell(column)) + ", but there is no such group."
                            + Words.suggest(row.cell(column), names));
        }
        return group;
    }

    private String adviceOnSeveral(Line repeat) {
        Line first = rows.sample().get(0);
        return IntStream.range(0, Math.min(from, to))
                .filter(column -> !rows.header().cell(column).isEmpty()
                        && !first.cell(column).equals(repeat.cell(column)))
                .mapToObj(column -> " If the file holds several matrices, keep one, as in `where = "
                        + Words.quote(rows.header().cell(column) + "=" + first.cell(column)) + "`.")
                .findFirst()
                .orElse("");
    }
}
