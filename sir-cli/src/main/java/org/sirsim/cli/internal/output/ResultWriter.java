package org.sirsim.cli.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.table.internal.Column;

/** Where a command's results go: a table that streams, and then a summary. */
public interface ResultWriter extends Display {
    /** Starts the table. It is not called when only the summary is wanted. */
    void columns(List<Column> columns) throws IOException;

    void row(List<Object> cells) throws IOException;

    @Override
    default void show(List<Object> cells) throws IOException {
        row(cells);
    }

    /** Ends the results. The summary's values are numbers, text, or a list of {@link ActiveDays}. */
    void summary(Map<String, Object> figures) throws IOException;
}
