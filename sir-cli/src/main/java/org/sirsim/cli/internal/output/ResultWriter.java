package org.sirsim.cli.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.tablewriter.RunTable;
import org.sirsim.intervention.ActiveDays;

/** Where a command's results go: a table that streams, and then a summary. */
public interface ResultWriter extends RowListener {
    /** Starts the table. It is not called when only the summary is wanted. */
    void columns(List<Column> columns) throws IOException;

    /** Writes a whole table, whose rows have their cells by the names of the columns. Each column fits its cells. */
    default void table(List<Map<String, Object>> rows) throws IOException {
        List<Column> columns = new ArrayList<>();
        for (String name : rows.get(0).keySet()) {
            columns.add(
                    Column.fitting(name, rows.stream().map(row -> row.get(name)).toList()));
        }
        columns(columns);
        for (Map<String, Object> cells : rows) {
            row(List.copyOf(cells.values()));
        }
    }

    /** Writes a table with a row of figures for each label. The labels stand in the first column. */
    default void table(
            Column first,
            List<String> labels,
            Function<String, Map<String, Object>> figures,
            Function<String, Column> columnNamed)
            throws IOException {
        Stream<Column> others = figures.apply(labels.get(0)).keySet().stream().map(columnNamed);
        columns(Stream.concat(Stream.of(first), others).toList());
        for (String label : labels) {
            row(Stream.concat(Stream.of(label), figures.apply(label).values().stream())
                    .toList());
        }
    }

    default void byGroup(List<String> groups, Function<String, Map<String, Object>> figures) throws IOException {
        table(RunTable.groupColumn(groups), groups, figures, Column::brief);
    }

    /** Ends the results. The summary's values are numbers, text, or a list of {@link ActiveDays}. */
    void summary(Map<String, Object> figures) throws IOException;
}
