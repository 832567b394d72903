package org.sirsim.groups.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Columns;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Rows;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/**
 * The groups' sizes in a file: down a column or along one row, with or without labels.
 *
 * @param labels none if the file has none
 */
record SizesFile(List<String> labels, List<Double> sizes, List<String> warnings) {
    private static final Pattern SIZES =
            Pattern.compile("(total_)?(pop.*|people|persons|size|count|n|total|value|residents|inhabitants)");
    private static final Pattern LABELS =
            Pattern.compile("age(_?gr.*|_?band|_?class)?|group(_name)?|name|alter|edad|et\u00e0");

    /** A label, and the cells that add up to its size. */
    private record Entry(String label, List<String> cells, Line line) {
        /** Scales a cell in decimals, so that 4.35 thousand is 4350 exactly. */
        double people(String cell, TableFile file, NumberText.Mark mark, double scale) {
            return Numbers.decimal(GroupFile.entry(file, cell, line.number(), "the size", mark))
                    .multiply(Numbers.decimal(scale))
                    .doubleValue();
        }
    }

    /** With {@code byAge}, the labels are known to be ages. */
    static SizesFile read(GroupFile source, boolean byAge) {
        TableFile file = source.open();
        Rows rows = source.rowsOf(file, line -> isHeader(line, file));
        List<Line> lines = new ArrayList<>();
        rows.forEach(line -> {
            if (lines.size() > CheckedGroups.MOST) {
                throw file.error(
                        line.number(),
                        "the limit is " + Numbers.grouped(CheckedGroups.MOST)
                                + " groups. If the file holds several places or years, keep one with `where`.");
            }
            lines.add(line);
        });
        if (lines.isEmpty()) {
            throw new InputException(file.name() + " has no sizes.");
        }
        List<Entry> entries = lines.size() == 1 && source.column().isEmpty() && runsAlong(rows, lines.get(0), byAge)
                ? along(rows, lines.get(0), byAge)
                : down(rows, lines, source.column(), byAge);
        NumberText.Mark mark = file.markOf(entries.stream().flatMap(entry -> entry.cells().stream()));
        List<Double> sizes = new ArrayList<>();
        entries.forEach(entry -> sizes.add(entry.cells().stream()
                .mapToDouble(cell -> entry.people(cell, file, mark, source.scale()))
                .sum()));
        entries.stream()
                .flatMap(entry -> entry.cells().stream()
                        .flatMap(cell ->
                                TableFile.doubtOf(cell, entry.people(cell, file, mark, source.scale())).stream())
                        .map(doubt -> file.say(entry.line().number(), doubt)))
                .findFirst()
                .ifPresent(file.warnings()::add);
        List<String> labels = new ArrayList<>(entries.stream().map(Entry::label).toList());
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (Cells.saysTotal(labels.get(i))) {
                labels.remove(i);
                checkTotal(entries.get(i), sizes.remove(i), sizes, rows.table());
            }
        }
        return new SizesFile(
                labels.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(labels),
                List.copyOf(sizes),
                List.copyOf(file.warnings()));
    }

    /** A title may have the same words, but no numbers follow it. */
    private static boolean isHeader(Line line, TableFile file) {
        int next = file.sample().indexOf(line) + 1;
        return (says(LABELS, line.cell(0))
                        || (line.filled().stream().noneMatch(Cells::isNumber)
                                && line.filled().stream().anyMatch(cell -> says(SIZES, cell))))
                && next < file.sample().size()
                && (!file.isSpaced() || line.width() <= file.sample().get(next).width())
                && file.sample().get(next).filled().stream().anyMatch(Cells::isNumber);
    }

    private static boolean says(Pattern words, String heading) {
        return words.matcher(Words.fold(heading)).matches();
    }

    private static boolean runsAlong(Rows rows, Line row, boolean byAge) {
        List<String> headings = rows.header().filled();
        return (byAge && rows.table().hasHeader())
                || (row.width() > 1
                        && row.filled().stream().allMatch(Cells::isNumber)
                        && headings.stream().noneMatch(heading -> says(SIZES, heading) && !Cells.saysTotal(heading)));
    }

    private static List<Entry> along(Rows rows, Line row, boolean byAge) {
        Line header = rows.header();
        boolean labelled = rows.table().hasHeader();
        List<Entry> entries = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (int column = 0; column < Math.max(row.width(), header.width()); column++) {
            String label = labelled ? header.cell(column) : "";
            if (labelled && (label.isEmpty() || (byAge && Ages.of(label).isEmpty() && !Cells.saysTotal(label)))) {
                others.add(Words.quote(label));
            } else {
                entries.add(new Entry(label, List.of(row.cell(column)), row));
            }
        }
        if (!others.isEmpty()) {
            rows.table()
                    .note(
                            header,
                            "these columns hold no group's size, and are left out: " + String.join(", ", others) + ".");
        }
        return entries;
    }

    private static List<Entry> down(Rows rows, List<Line> lines, String column, boolean byAge) {
        int width = lines.stream().mapToInt(Line::width).max().orElseThrow();
        List<Integer> sizes = column.isEmpty()
                ? List.of(columnOfSizes(rows, lines.get(0), width))
                : Columns.sumOf(rows.table().file(), rows.header(), column);
        Optional<Integer> named = IntStream.range(0, width)
                .boxed()
                .filter(other -> !sizes.contains(other))
                .max(likenessToLabels(rows.header(), lines, byAge));
        return lines.stream()
                .map(line -> new Entry(
                        named.map(line::cell).map(Labels::tidy).orElse(""),
                        sizes.stream().map(line::cell).toList(),
                        line))
                .toList();
    }

    private static int columnOfSizes(Rows rows, Line first, int width) {
        Line header = rows.header();
        List<Integer> headed = IntStream.range(0, header.cells().size())
                .filter(i -> says(SIZES, header.cell(i)))
                .boxed()
                .toList();
        if (headed.size() != 1 && width > 2) {
            List<String> numeric = IntStream.range(1, width)
                    .filter(i -> Cells.isNumber(first.cell(i)))
                    .mapToObj(i -> Words.quote(header.cell(i)))
                    .toList();
            throw rows.table()
                    .file()
                    .error(
                            Math.max(1, header.number()),
                            "it is not clear which column has the sizes. Name it, or a sum such as \"M+F\", as in `population = { file = \"...\", column = \"NAME\" }`."
                                    + (numeric.isEmpty() ? "" : " Choose from " + Words.either(numeric) + "."));
        }
        return headed.size() == 1 ? headed.get(0) : width - 1;
    }

    /** Labels differ from row to row. They are words sooner than numbers, and have a heading, as row numbers do not. */
    private static Comparator<Integer> likenessToLabels(Line header, List<Line> lines, boolean byAge) {
        Line last = lines.get(lines.size() - 1);
        return Comparator.<Integer, Boolean>comparing(
                        column -> byAge && header.cell(column).matches("(?i).*age.*"))
                .thenComparing(column ->
                        lines.stream().map(line -> line.cell(column)).distinct().count() == lines.size())
                .thenComparing(column -> byAge && Ages.of(last.cell(column)).isPresent())
                .thenComparing(column -> !Cells.isNumber(last.cell(column)))
                .thenComparing(column -> !header.cell(column).isEmpty())
                .thenComparing(Comparator.reverseOrder());
    }

    private static void checkTotal(Entry entry, double total, List<Double> others, Table table) {
        double sum = others.stream().mapToDouble(Double::doubleValue).sum();
        if (!Cells.isNearly(total, sum)) {
            throw table.file()
                    .error(
                            entry.line().number(),
                            Words.quote(entry.label()) + " looks like the sum of the groups, but it is "
                                    + Numbers.brief(total) + " and they add up to " + Numbers.brief(sum)
                                    + ". Check the sizes, or leave it out with `where = \"COLUMN!=" + entry.label()
                                    + "\"`.");
        }
        table.note(entry.line(), Words.quote(entry.label()) + " is the sum of the groups, and is left out.");
    }
}
