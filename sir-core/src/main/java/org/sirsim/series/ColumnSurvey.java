package org.sirsim.series;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.series.internal.layout.Header;
import org.sirsim.series.internal.layout.RowFilter;
import org.sirsim.series.internal.layout.TimeFinder;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.reading.Remarks;

/** Looks through a case file to say what its columns hold. */
final class ColumnSurvey {
    private static final int MOST_VALUES = 1000;
    private static final int MOST_VALUES_IN_ALL = 300_000;

    private record Found(String name, boolean holdsTimes, boolean holdsNumbers, List<String> values)
            implements CaseFile.Column {}

    private ColumnSurvey() {}

    static List<CaseFile.Column> of(TableFile table, ReadOptions options) {
        Header header = Header.find(table, "", options);
        RowFilter filter = new RowFilter(table, header.line(), options);
        List<Set<String>> values = Stream.<Set<String>>generate(LinkedHashSet::new)
                .limit(header.labels())
                .toList();
        int most = Math.min(MOST_VALUES, MOST_VALUES_IN_ALL / Math.max(1, values.size()));
        // A listing passes over a faulty line, which reading a column will refuse.
        table.forEach(line -> {
            if (header.table().isBelowTheHead(line)
                    && (line.filled().size() > 1 || values.size() == 1)
                    && filter.where().passes(line)) {
                for (int column = 0; column < values.size(); column++) {
                    if (values.get(column).size() < most) {
                        values.get(column).add(line.cell(column));
                    }
                }
            }
        });
        if (!values.isEmpty() && values.get(0).isEmpty()) {
            throw filter.where().nothingKept();
        }
        List<Integer> times = header.across().isPresent()
                ? List.of()
                : new TimeFinder(table, header.line(), options, List.of(), new Remarks("")).timeColumns();
        List<CaseFile.Column> columns = new ArrayList<>();
        for (int column = 0; column < values.size(); column++) {
            List<String> known = values.get(column).stream()
                    .filter(cell -> !Cells.isGap(cell))
                    .toList();
            boolean numbers = header.across().isEmpty()
                    && !times.contains(column)
                    && !known.isEmpty()
                    && 10 * known.stream().filter(Cells::isNumber).count() >= 8L * known.size();
            if (!header.line().cell(column).isEmpty()) {
                columns.add(new Found(
                        header.line().cell(column), times.contains(column), numbers, List.copyOf(values.get(column))));
            }
        }
        header.across().ifPresent(format -> {
            List<String> across =
                    header.line().cells().stream().filter(format::fits).toList();
            columns.add(new Found(across.get(0) + " to " + across.get(across.size() - 1), true, false, List.of()));
        });
        return List.copyOf(columns);
    }
}
