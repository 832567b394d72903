package org.sirsim.groups.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Columns;
import org.sirsim.internal.tablereader.Comments;
import org.sirsim.internal.tablereader.Labelled;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Rows;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.tablereader.Where;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Assignment;

/**
 * A file of sizes or a matrix, and which part of it to read. A text that was not given is empty.
 *
 * @param where conditions that a row must meet, each split at its {@code =}
 * @param column the sizes' column, or a sum of columns
 * @param scale what each size is multiplied by
 */
record GroupFile(Path path, String sheet, List<Map.Entry<String, String>> where, String column, double scale) {
    /** Returns the file that a key names, alone or in a table with options, or nothing if the key has numbers. */
    static Optional<GroupFile> of(@Nullable Object written) {
        if (written instanceof Path path) {
            return Optional.of(new GroupFile(path, "", List.of(), "", 1));
        }
        if (!(written instanceof Map<?, ?> options && options.get("file") instanceof Path path)) {
            return Optional.empty();
        }
        List<?> conditions = options.get("where") instanceof List<?> texts ? texts : List.of();
        return Optional.of(new GroupFile(
                path,
                Objects.toString(options.get("sheet"), ""),
                conditions.stream()
                        .map(text -> Assignment.parse(text.toString(), "`where`", "COLUMN=VALUE"))
                        .map(sides -> Map.entry(sides.name(), sides.value()))
                        .toList(),
                Objects.toString(options.get("column"), ""),
                options.get("scale") instanceof Double scale ? scale : 1));
    }

    TableFile open() {
        return TableFile.of(InputFile.of(path, InputFile.DATA_LIMIT), sheet, Comments.UNLIKE_ROWS);
    }

    /** Returns the rows that are wanted. The header is the line with the columns that the options name, or as the test says. */
    Rows rowsOf(TableFile file, Predicate<Line> isHeader) {
        boolean namesColumns = !where.isEmpty() || !column.isEmpty();
        return new Rows(Table.of(file, new Labelled(namesColumns ? this::hasItsColumns : isHeader)), where);
    }

    private boolean hasItsColumns(Line line) {
        return !line.filled().stream().allMatch(Cells::isNumber)
                && (column.isEmpty() || Columns.terms(column, line.cells()).isPresent())
                && where.stream()
                        .allMatch(sides -> Words.indexOf(Where.headingOf(sides.getKey(), line), line.cells()) >= 0);
    }

    /** Reads a cell that cannot be negative. */
    static double entry(TableFile file, String cell, long line, String subject, NumberText.Mark mark) {
        double value = file.number(cell, line, subject, mark);
        if (value < 0) {
            throw file.error(line, subject + " is " + cell + ", but it must be 0 or more.");
        }
        return value;
    }
}
