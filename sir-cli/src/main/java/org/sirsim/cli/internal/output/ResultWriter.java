package org.sirsim.cli.internal.output;

import java.io.IOException;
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

    /** Writes a table with a row of figures for each group. */
    default void byGroup(List<String> groups, Function<String, Map<String, Object>> figures) throws IOException {
        columns(Stream.concat(
                        Stream.of(RunTable.groupColumn(groups)),
                        figures.apply(groups.get(0)).keySet().stream().map(Column::brief))
                .toList());
        for (String group : groups) {
            row(Stream.concat(Stream.of(group), figures.apply(group).values().stream())
                    .toList());
        }
    }

    /** Ends the results. The summary's values are numbers, text, or a list of {@link ActiveDays}. */
    void summary(Map<String, Object> figures) throws IOException;
}
