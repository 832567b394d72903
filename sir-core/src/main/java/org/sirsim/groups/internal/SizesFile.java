package org.sirsim.groups.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Square;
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
    private static final Pattern HEADING =
            Pattern.compile("(total_)?(pop.*|people|persons|size|count|n|total|value|residents|inhabitants)");

    static SizesFile read(TableFile table) {
        List<Line> lines = new ArrayList<>();
        table.forEach(line -> {
            if (lines.size() > CheckedGroups.MOST) {
                throw table.error(line.number(), "the limit is " + Numbers.grouped(CheckedGroups.MOST) + " groups.");
            }
            lines.add(line);
        });
        Line first = lines.get(0);
        Line last = lines.get(lines.size() - 1);
        int width = last.filled().size();
        NumberText.Mark mark = table.markOf(Stream.empty());
        boolean along = width > 1
                && last.filled().stream().allMatch(Square::isNumber)
                && (lines.size() == 1
                        || (lines.size() == 2
                                && first.filled().stream().noneMatch(Square::isNumber)
                                && first.filled().stream().noneMatch(SizesFile::isHeading)));
        if (along) {
            return new SizesFile(
                    lines.size() == 1 ? List.of() : first.filled(),
                    last.filled().stream()
                            .map(cell -> size(table, cell, last, mark))
                            .toList(),
                    List.copyOf(table.warnings()));
        }
        List<Integer> headed = IntStream.range(0, first.cells().size())
                .filter(i -> isHeading(first.cell(i)))
                .boxed()
                .toList();
        boolean hasHeader = !Square.isNumber(first.filled().get(first.filled().size() - 1));
        if (width > 2 && (!hasHeader || headed.size() != 1)) {
            throw table.error(
                    first.number(),
                    "it is not clear which column has the sizes. Head it population, or keep only the names and the sizes.");
        }
        int column = hasHeader && headed.size() == 1
                ? headed.get(0) + Math.max(0, width - first.cells().size())
                : width - 1;
        List<Line> rows = lines.subList(hasHeader ? 1 : 0, lines.size());
        int named = IntStream.range(0, width)
                .filter(i -> i != column && !Square.isNumber(last.cell(i)))
                .findFirst()
                .orElse(
                        column == 0
                                ? 1
                                : width > 2 && column > 1 && first.cell(0).isEmpty() ? 1 : 0);
        for (Line row : rows) {
            if (width > 1 && row.cell(named).matches("(?i)total|all|sum|all ages")) {
                throw table.error(
                        row.number(),
                        Words.quote(row.cell(named))
                                + " looks like the sum of the groups, and not one of them. Take that row out.");
            }
        }
        return new SizesFile(
                width == 1
                        ? List.of()
                        : rows.stream().map(row -> Labels.tidy(row.cell(named))).toList(),
                rows.stream()
                        .map(row -> size(table, row.cell(column), row, mark))
                        .toList(),
                List.copyOf(table.warnings()));
    }

    private static boolean isHeading(String cell) {
        return HEADING.matcher(Words.fold(cell)).matches();
    }

    private static double size(TableFile table, String cell, Line line, NumberText.Mark mark) {
        return MatrixFile.entry(table, cell, line.number(), "the size", mark);
    }
}
