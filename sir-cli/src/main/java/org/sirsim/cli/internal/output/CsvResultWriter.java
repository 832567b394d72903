package org.sirsim.cli.internal.output;

import static java.util.Objects.requireNonNull;

import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.tablewriter.CsvTable;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.ActiveDays;

/** A header and rows, and nothing else. When only the summary is wanted, it is the one row. */
final class CsvResultWriter implements ResultWriter {
    private final Writer out;
    private @Nullable CsvTable table;

    CsvResultWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void columns(List<Column> columns) {
        table = new CsvTable(out, columns);
    }

    @Override
    public void row(List<Object> cells) {
        requireNonNull(table).add(cells);
    }

    @Override
    public void summary(Map<String, Object> figures) {
        if (table == null) {
            columns(figures.keySet().stream().map(Column::brief).toList());
            row(figures.values().stream().map(CsvResultWriter::cell).toList());
        }
    }

    private static Object cell(Object figure) {
        if (figure instanceof List<?> interventions) {
            return interventions.stream()
                    .map(ActiveDays.class::cast)
                    .map(days -> Words.of(days.type()) + " " + TextResultWriter.describe(days, Integer.MAX_VALUE))
                    .collect(Collectors.joining("; "));
        }
        return figure;
    }
}
